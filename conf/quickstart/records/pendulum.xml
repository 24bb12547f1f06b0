<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/pendulum</entry></identifier>
    <title>
      <string language="en">What sets the beat of a pendulum?</string>
    </title>
    <language>en</language>
    <description>
      <string language="en">Change the length, the mass and the swing, one at a time, and use what you find to measure gravity on Earth and on the Moon.</string>
    </description>
    <keyword><string language="en">gravity</string></keyword>
    <keyword><string language="en">Moon</string></keyword>
    <keyword><string language="en">oscillation</string></keyword>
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
N:Rautenfeld;Jorin;;;
FN:Jorin Rautenfeld
END:VCARD</entity>
      <date><dateTime>2024-01-29</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>text/html</format>
    <location>https://lessons.example.org/pendulum</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>simulation</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>14-16</string></typicalAgeRange>
    <typicalLearningTime><duration>PT1H</duration></typicalLearningTime>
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
      <taxon><id>S.3</id><entry><string language="en">Physics</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Grade 9</string></keyword>
  </classification>
</lom>
