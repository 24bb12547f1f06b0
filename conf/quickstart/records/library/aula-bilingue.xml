<?xml version="1.0" encoding="UTF-8"?>
<mods xmlns="http://www.loc.gov/mods/v3" version="3.7">
  <titleInfo xml:lang="es">
    <title>Dos lenguas, un mapa</title>
    <subTitle>la geografía en el aula bilingüe</subTitle>
  </titleInfo>
  <name type="personal">
    <namePart type="family">Valdecasa</namePart>
    <namePart type="given">Inés</namePart>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <name type="personal">
    <namePart type="family">Morisato</namePart>
    <namePart type="given">Haruka</namePart>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <typeOfResource>text</typeOfResource>
  <genre>conference paper</genre>
  <originInfo>
    <publisher>Example College Press</publisher>
    <dateIssued encoding="w3cdtf">2022-09-09</dateIssued>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">spa</languageTerm></language>
  <abstract xml:lang="es">Los alumnos recién llegados dibujan el camino a la escuela y lo explican en dos idiomas. Presentamos la actividad y el vocabulario que adquieren con ella.</abstract>
  <subject><topic xml:lang="es">mapas</topic></subject>
  <subject><topic xml:lang="es">educación bilingüe</topic></subject>
  <identifier type="doi">10.5555/aula-bilingue</identifier>
  <location><url>https://library.example.org/aula-bilingue</url></location>
  <accessCondition type="use and reproduction">https://creativecommons.org/licenses/by/4.0/</accessCondition>
</mods>
