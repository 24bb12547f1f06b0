<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/sorting-cards</entry></identifier>
    <title>
      <string language="en">Sorting without a computer</string>
    </title>
    <language>en</language>
    <description>
      <string language="en">Teams race to sort a pack of cards by three different rules, count their comparisons, and predict who would win with a thousand cards.</string>
    </description>
    <keyword><string language="en">algorithms</string></keyword>
    <keyword><string language="en">games</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Achterberg;Priya;;;
FN:Priya Achterberg
END:VCARD</entity>
      <date><dateTime>2022-11-08</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>application/pdf</format>
    <location>https://lessons.example.org/sorting-cards</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>experiment</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>11-13</string></typicalAgeRange>
    <typicalLearningTime><duration>PT45M</duration></typicalLearningTime>
  </educational>
  <rights>
    <cost><source>LOMv1.0</source><value>no</value></cost>
    <description><string>https://creativecommons.org/publicdomain/zero/1.0/</string></description>
  </rights>
  <classification>
    <purpose><source>LOMv1.0</source><value>discipline</value></purpose>
    <taxonPath>
      <source><string language="en">Example College subjects</string></source>
      <taxon><id>M</id><entry><string language="en">Mathematics</string></entry></taxon>
      <taxon><id>M.3</id><entry><string language="en">Computing</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Grade 7</string></keyword>
  </classification>
</lom>
