<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/knots</entry></identifier>
    <title>
      <string language="en">Three knots for the harbour</string>
    </title>
    <language>en</language>
    <description>
      <string language="en">Learn the figure-eight, the clove hitch and the bowline with a metre of rope, and choose the right one for each job on the quay.</string>
    </description>
    <keyword><string language="en">knots</string></keyword>
    <keyword><string language="en">harbours</string></keyword>
    <keyword><string language="en">safety</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Achterberg;Priya;;;
FN:Priya Achterberg
END:VCARD</entity>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Brightwater;Anselm;;;
FN:Anselm Brightwater
END:VCARD</entity>
      <date><dateTime>2025-06-16</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>application/zip</format>
    <location>https://lessons.example.org/knots</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>exercise</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>training</value></context>
    <typicalAgeRange><string>16-</string></typicalAgeRange>
    <typicalLearningTime><duration>PT20M</duration></typicalLearningTime>
  </educational>
  <rights>
    <cost><source>LOMv1.0</source><value>no</value></cost>
    <description><string>https://creativecommons.org/licenses/by/4.0/</string></description>
  </rights>
  <classification>
    <purpose><source>LOMv1.0</source><value>discipline</value></purpose>
    <taxonPath>
      <source><string language="en">Example College subjects</string></source>
      <taxon><id>A</id><entry><string language="en">Arts and crafts</string></entry></taxon>
      <taxon><id>A.2</id><entry><string language="en">Seamanship</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Adult education</string></keyword>
  </classification>
</lom>
