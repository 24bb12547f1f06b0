<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/mercado</entry></identifier>
    <title>
      <string language="es">Una mañana en el mercado</string>
      <string language="en">A morning at the market</string>
    </title>
    <language>es</language>
    <description>
      <string language="es">Cinco diálogos breves para aprender a pedir, preguntar precios y entender cantidades, con preguntas que se corrigen solas.</string>
    </description>
    <keyword><string language="es">comprensión oral</string></keyword>
    <keyword><string language="es">alimentos</string></keyword>
    <keyword><string language="es">números</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Valdecasa;Inés;;;
FN:Inés Valdecasa
END:VCARD</entity>
      <date><dateTime>2024-10-21</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>audio/mpeg</format>
    <location>https://lessons.example.org/mercado</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>self assessment</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>training</value></context>
    <typicalAgeRange><string>18-</string></typicalAgeRange>
    <typicalLearningTime><duration>PT35M</duration></typicalLearningTime>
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
      <taxon><id>H.2</id><entry><string language="en">Languages</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Adult education</string></keyword>
  </classification>
</lom>
