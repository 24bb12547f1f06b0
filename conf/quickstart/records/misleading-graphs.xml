<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/misleading-graphs</entry></identifier>
    <title>
      <string language="en">Six graphs that lie</string>
    </title>
    <language>en-GB</language>
    <description>
      <string language="en">Every number in these charts is right, and every chart misleads. Find the trick, then redraw the chart honestly.</string>
    </description>
    <keyword><string language="en">graphs</string></keyword>
    <keyword><string language="en">media literacy</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Okonjo-Lind;Tobias;;;
FN:Tobias Okonjo-Lind
URL:https://people.example.org/tobias
END:VCARD</entity>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Achterberg;Priya;;;
FN:Priya Achterberg
END:VCARD</entity>
      <date><dateTime>2025-02-11</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>text/html</format>
    <location>https://lessons.example.org/misleading-graphs</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>exercise</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>14-16</string></typicalAgeRange>
    <typicalLearningTime><duration>PT50M</duration></typicalLearningTime>
  </educational>
  <rights>
    <cost><source>LOMv1.0</source><value>no</value></cost>
    <description><string>https://creativecommons.org/licenses/by-sa/4.0/</string></description>
  </rights>
  <classification>
    <purpose><source>LOMv1.0</source><value>discipline</value></purpose>
    <taxonPath>
      <source><string language="en">Example College subjects</string></source>
      <taxon><id>M</id><entry><string language="en">Mathematics</string></entry></taxon>
      <taxon><id>M.2</id><entry><string language="en">Statistics</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Grade 9</string></keyword>
  </classification>
</lom>
