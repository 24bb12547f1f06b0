<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/rock-pool</entry></identifier>
    <title>
      <string language="en">Who lives in a rock pool?</string>
    </title>
    <language>en</language>
    <description>
      <string language="en">A picture key to twenty animals of the shore, and a survey sheet that shows how their numbers change between high and low water.</string>
    </description>
    <keyword><string language="en">tides</string></keyword>
    <keyword><string language="en">habitats</string></keyword>
    <keyword><string language="en">fieldwork</string></keyword>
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
      <entity>BEGIN:VCARD
VERSION:3.0
N:Brightwater;Anselm;;;
FN:Anselm Brightwater
END:VCARD</entity>
      <date><dateTime>2024-05-17</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>application/pdf</format>
    <location>https://lessons.example.org/rock-pool</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>exercise</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>9-11</string></typicalAgeRange>
    <typicalLearningTime><duration>PT2H</duration></typicalLearningTime>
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
      <taxon><id>S.1</id><entry><string language="en">Biology</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Grade 5</string></keyword>
  </classification>
</lom>
