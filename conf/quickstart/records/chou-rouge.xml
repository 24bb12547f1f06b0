<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/chou-rouge</entry></identifier>
    <title>
      <string language="fr">Le chou rouge mène l’enquête</string>
      <string language="en">Red cabbage investigates</string>
    </title>
    <language>fr</language>
    <description>
      <string language="fr">Citron, savon ou eau de pluie ? Un jus de chou change de couleur et permet de classer dix liquides du plus acide au plus basique.</string>
    </description>
    <keyword><string language="fr">acides</string></keyword>
    <keyword><string language="fr">pH</string></keyword>
    <keyword><string language="fr">cuisine</string></keyword>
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
      <entity>BEGIN:VCARD
VERSION:3.0
N:Thibodeau;Maëlle;;;
FN:Maëlle Thibodeau
ORG:Example College
EMAIL;TYPE=INTERNET:maelle@college.example.org
END:VCARD</entity>
      <date><dateTime>2023-06-05</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>text/html</format>
    <location>https://lessons.example.org/chou-rouge</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>experiment</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>11-13</string></typicalAgeRange>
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
      <taxon><id>S.2</id><entry><string language="en">Chemistry</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Grade 7</string></keyword>
  </classification>
</lom>
