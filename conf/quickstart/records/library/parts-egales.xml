<?xml version="1.0" encoding="UTF-8"?>
<mods xmlns="http://www.loc.gov/mods/v3" version="3.7">
  <titleInfo xml:lang="fr">
    <title>À parts égales</title>
    <subTitle>manipuler avant de calculer</subTitle>
  </titleInfo>
  <name type="personal">
    <namePart type="family">Kervadec</namePart>
    <namePart type="given">Noémie</namePart>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <typeOfResource>text</typeOfResource>
  <genre>article</genre>
  <originInfo>
    <publisher>Example College Press</publisher>
    <dateIssued encoding="w3cdtf">2024-04-15</dateIssued>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">fre</languageTerm></language>
  <abstract xml:lang="fr">Deux classes découvrent les fractions, l’une en pliant des bandes de papier, l’autre au tableau. Six mois plus tard, nous comparons ce qu’il en reste.</abstract>
  <subject><topic xml:lang="fr">fraction</topic></subject>
  <subject><topic xml:lang="fr">didactique des mathématiques</topic></subject>
  <identifier type="doi">10.5555/parts-egales</identifier>
  <location><url>https://library.example.org/parts-egales</url></location>
  <accessCondition type="use and reproduction">https://creativecommons.org/licenses/by-sa/4.0/</accessCondition>
</mods>
