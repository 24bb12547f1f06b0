<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/phare</entry></identifier>
    <title>
      <string language="fr">Jusqu’où voit-on le phare ?</string>
      <string language="en">How far can the lighthouse be seen?</string>
    </title>
    <language>fr</language>
    <description>
      <string language="fr">Avec le théorème de Pythagore et le rayon de la Terre, les élèves calculent la portée d’un phare, puis la vérifient sur une carte marine.</string>
    </description>
    <keyword><string language="fr">Pythagore</string></keyword>
    <keyword><string language="fr">horizon</string></keyword>
    <keyword><string language="fr">navigation</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Kervadec;Noémie;;;
FN:Noémie Kervadec
ORG:École des Tilleuls
END:VCARD</entity>
      <date><dateTime>2024-03-14</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>application/pdf</format>
    <location>https://lessons.example.org/phare</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>problem statement</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>14-16</string></typicalAgeRange>
    <typicalLearningTime><duration>PT55M</duration></typicalLearningTime>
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
      <taxon><id>M.1</id><entry><string language="en">Geometry</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Grade 9</string></keyword>
  </classification>
</lom>
