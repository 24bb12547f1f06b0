<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/wattenmeer</entry></identifier>
    <title>
      <string language="de">Das Wattenmeer bei Ebbe und Flut</string>
      <string language="en">The Wadden Sea at low and high tide</string>
    </title>
    <language>de</language>
    <description>
      <string language="de">Ein beschrifteter Querschnitt vom Deich bis zum Priel zeigt, wer im Schlick lebt und wer bei Ebbe zum Fressen kommt.</string>
    </description>
    <keyword><string language="de">Gezeiten</string></keyword>
    <keyword><string language="de">Nahrungskette</string></keyword>
    <keyword><string language="de">Küste</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Rautenfeld;Jorin;;;
FN:Jorin Rautenfeld
END:VCARD</entity>
      <date><dateTime>2022-08-19</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>image/svg+xml</format>
    <location>https://lessons.example.org/wattenmeer</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>diagram</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>11-13</string></typicalAgeRange>
    <typicalLearningTime><duration>PT30M</duration></typicalLearningTime>
  </educational>
  <rights>
    <cost><source>LOMv1.0</source><value>no</value></cost>
    <description><string>https://creativecommons.org/licenses/by-sa/4.0/</string></description>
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
    <keyword><string language="en">Grade 7</string></keyword>
  </classification>
</lom>
