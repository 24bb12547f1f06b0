<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/bayes-clinic</entry></identifier>
    <title>
      <string language="en">The test is positive: now what?</string>
    </title>
    <language>en</language>
    <description>
      <string language="en">Why a reliable test for a rare illness raises mostly false alarms. The lecture counts patients first, and only then names Bayes's rule.</string>
    </description>
    <keyword><string language="en">probability</string></keyword>
    <keyword><string language="en">medicine</string></keyword>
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
      <date><dateTime>2025-04-07</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>video/mp4</format>
    <location>https://lessons.example.org/bayes-clinic</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>lecture</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>higher education</value></context>
    <typicalAgeRange><string>18-</string></typicalAgeRange>
    <typicalLearningTime><duration>PT25M</duration></typicalLearningTime>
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
    <keyword><string language="en">Undergraduate</string></keyword>
  </classification>
</lom>
