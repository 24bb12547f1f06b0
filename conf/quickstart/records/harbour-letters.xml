<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/harbour-letters</entry></identifier>
    <title>
      <string language="en">Letters from the harbour, 1911</string>
    </title>
    <language>en</language>
    <description>
      <string language="en">A pilot, a cannery worker and a shipowner describe the same imagined strike. Pupils weigh the three accounts and write a fourth.</string>
    </description>
    <keyword><string language="en">sources</string></keyword>
    <keyword><string language="en">harbours</string></keyword>
    <keyword><string language="en">labour</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Brightwater;Anselm;;;
FN:Anselm Brightwater
END:VCARD</entity>
      <date><dateTime>2021-03-22</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>text/html</format>
    <location>https://lessons.example.org/harbour-letters</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>narrative text</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>14-16</string></typicalAgeRange>
    <typicalLearningTime><duration>PT1H30M</duration></typicalLearningTime>
  </educational>
  <rights>
    <cost><source>LOMv1.0</source><value>no</value></cost>
    <description><string>https://creativecommons.org/licenses/by-nc/4.0/</string></description>
  </rights>
  <classification>
    <purpose><source>LOMv1.0</source><value>discipline</value></purpose>
    <taxonPath>
      <source><string language="en">Example College subjects</string></source>
      <taxon><id>H</id><entry><string language="en">Humanities</string></entry></taxon>
      <taxon><id>H.1</id><entry><string language="en">History</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Grade 9</string></keyword>
  </classification>
</lom>
