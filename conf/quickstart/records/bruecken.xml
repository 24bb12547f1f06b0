<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/bruecken</entry></identifier>
    <title>
      <string language="de">Brücken aus Papier</string>
      <string language="en">Paper bridges</string>
    </title>
    <language>de</language>
    <description>
      <string language="de">Wie viele Münzen trägt ein einziges Blatt? Die Kinder falten, rollen und belasten es und entdecken, warum die Form mehr zählt als die Menge.</string>
    </description>
    <keyword><string language="de">Kräfte</string></keyword>
    <keyword><string language="de">Bauen</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Rautenfeld;Jorin;;;
FN:Jorin Rautenfeld
END:VCARD</entity>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Achterberg;Priya;;;
FN:Priya Achterberg
END:VCARD</entity>
      <date><dateTime>2023-09-11</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>application/pdf</format>
    <location>https://lessons.example.org/bruecken</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>experiment</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>9-11</string></typicalAgeRange>
    <typicalLearningTime><duration>PT1H30M</duration></typicalLearningTime>
  </educational>
  <rights>
    <cost><source>LOMv1.0</source><value>no</value></cost>
    <description><string>https://creativecommons.org/publicdomain/zero/1.0/</string></description>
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
    <keyword><string language="en">Grade 5</string></keyword>
  </classification>
</lom>
