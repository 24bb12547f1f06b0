<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier><catalog>URI</catalog><entry>https://lessons.example.org/mapas</entry></identifier>
    <title>
      <string language="es">¿Por qué mienten todos los mapas?</string>
      <string language="en">Why does every map lie?</string>
    </title>
    <language>es</language>
    <description>
      <string language="es">Arrastra Groenlandia hasta el ecuador y mira cómo encoge. Cuatro proyecciones muestran qué conserva cada mapa y qué sacrifica.</string>
    </description>
    <keyword><string language="es">mapas</string></keyword>
    <keyword><string language="es">proyecciones</string></keyword>
    <keyword><string language="es">navegación</string></keyword>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Valdecasa;Inés;;;
FN:Inés Valdecasa
END:VCARD</entity>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Okonjo-Lind;Tobias;;;
FN:Tobias Okonjo-Lind
URL:https://people.example.org/tobias
END:VCARD</entity>
      <date><dateTime>2025-01-13</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <format>text/html</format>
    <location>https://lessons.example.org/mapas</location>
  </technical>
  <educational>
    <learningResourceType><source>LOMv1.0</source><value>simulation</value></learningResourceType>
    <intendedEndUserRole><source>LOMv1.0</source><value>learner</value></intendedEndUserRole>
    <context><source>LOMv1.0</source><value>school</value></context>
    <typicalAgeRange><string>14-16</string></typicalAgeRange>
    <typicalLearningTime><duration>PT40M</duration></typicalLearningTime>
  </educational>
  <rights>
    <cost><source>LOMv1.0</source><value>no</value></cost>
    <description><string>https://creativecommons.org/licenses/by/4.0/</string></description>
  </rights>
  <classification>
    <purpose><source>LOMv1.0</source><value>discipline</value></purpose>
    <taxonPath>
      <source><string language="en">Example College subjects</string></source>
      <taxon><id>H</id><entry><string language="en">Humanities</string></entry></taxon>
      <taxon><id>H.3</id><entry><string language="en">Geography</string></entry></taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose><source>LOMv1.0</source><value>educational level</value></purpose>
    <keyword><string language="en">Grade 9</string></keyword>
  </classification>
</lom>
