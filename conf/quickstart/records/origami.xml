<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/origami</entry></identifier>
    <title>
      <string language="ja">折り紙で学ぶ角度</string>
      <string language="en">Angles by paper folding</string>
    </title>
    <language>ja</language>
    <description>
      <string language="ja">分度器を使わずに、一枚の折り紙から30度、45度、60度の角を作り、なぜその角度になるのかを説明します。</string>
    </description>
    <keyword><string language="ja">折り紙</string></keyword>
    <keyword><string language="ja">角度</string></keyword>
    <keyword><string language="ja">正三角形</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Morisato;Haruka;;;
FN:Haruka Morisato
END:VCARD</entity>
      <date><dateTime>2024-07-01</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>application/pdf</format>
    <location>https://lessons.example.org/origami</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>exercise</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>11-13</string></typicalAgeRange>
    <typicalLearningTime><duration>PT45M</duration></typicalLearningTime>
  </educational>
  <rights>
    <cost><source>LOMv1.0</source><value>no</value></cost>
    <description><string>https://creativecommons.org/licenses/by/4.0/</string></description>
  </rights>
  <classification>
    <purpose><source>LOMv1.0</source><value>discipline</value></purpose>
    <taxonPath>
      <source><string language="en">Example College subjects</string></source>
      <taxon><id>M</id><entry><string language="en">Mathematics</string></entry></taxon>
      <taxon><id>M.1</id><entry><string language="en">Geometry</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Grade 7</string></keyword>
  </classification>
</lom>
