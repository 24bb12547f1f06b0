<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/moon-diary</entry></identifier>
    <title>
      <string language="en">A month with the Moon</string>
    </title>
    <language>en</language>
    <description>
      <string language="en">Pupils sketch the Moon on every clear evening for four weeks, then explain their drawings with a lamp and an orange.</string>
    </description>
    <keyword><string language="en">Moon</string></keyword>
    <keyword><string language="en">phases</string></keyword>
    <keyword><string language="en">observation</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Thibodeau;Maëlle;;;
FN:Maëlle Thibodeau
ORG:Example College
EMAIL;TYPE=INTERNET:maelle@college.example.org
END:VCARD</entity>
      <date><dateTime>2023-10-02</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>application/pdf</format>
    <location>https://lessons.example.org/moon-diary</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>experiment</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>9-11</string></typicalAgeRange>
    <typicalLearningTime><duration>PT3H</duration></typicalLearningTime>
  </educational>
  <rights>
    <cost><source>LOMv1.0</source><value>no</value></cost>
    <description><string>https://creativecommons.org/licenses/by/4.0/</string></description>
  </rights>
  <classification>
    <purpose><source>LOMv1.0</source><value>discipline</value></purpose>
    <taxonPath>
      <source><string language="en">Example College subjects</string></source>
      <taxon><id>S</id><entry><string language="en">Science</string></entry></taxon>
      <taxon><id>S.4</id><entry><string language="en">Earth and space</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Grade 5</string></keyword>
  </classification>
</lom>
