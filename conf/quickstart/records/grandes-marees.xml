<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/grandes-marees</entry></identifier>
    <title>
      <string language="fr">Les grandes marées de la baie de Fundy</string>
      <string language="en">The great tides of the Bay of Fundy</string>
    </title>
    <language>fr-CA</language>
    <description>
      <string language="fr">Douze heures filmées depuis le même quai, pour comprendre comment la Lune et la forme de la baie font monter la mer de plusieurs étages.</string>
    </description>
    <keyword><string language="fr">marées</string></keyword>
    <keyword><string language="fr">Lune</string></keyword>
    <keyword><string language="fr">littoral</string></keyword>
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
      <date><dateTime>2025-05-26</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>video/mp4</format>
    <location>https://lessons.example.org/grandes-marees</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>lecture</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>11-13</string></typicalAgeRange>
    <typicalLearningTime><duration>PT12M</duration></typicalLearningTime>
  </educational>
  <rights>
    <cost><source>LOMv1.0</source><value>no</value></cost>
    <description><string>https://creativecommons.org/licenses/by-nc-sa/4.0/</string></description>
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
    <keyword><string language="en">Grade 7</string></keyword>
  </classification>
</lom>
