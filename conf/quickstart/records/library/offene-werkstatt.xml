<?xml version="1.0" encoding="UTF-8"?>
<mods xmlns="http://www.loc.gov/mods/v3" version="3.7">
  <titleInfo xml:lang="de">
    <title>Die offene Werkstatt</title>
    <subTitle>Bericht über drei Jahre Technikunterricht</subTitle>
  </titleInfo>
  <name type="personal">
    <namePart type="family">Rautenfeld</namePart>
    <namePart type="given">Jorin</namePart>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <name type="personal">
    <namePart type="family">Achterberg</namePart>
    <namePart type="given">Priya</namePart>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <typeOfResource>text</typeOfResource>
  <genre>report</genre>
  <originInfo>
    <publisher>Example College Press</publisher>
    <dateIssued encoding="w3cdtf">2025-03</dateIssued>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">ger</languageTerm></language>
  <abstract xml:lang="de">Was geschieht, wenn Kinder ihre Aufgaben selbst wählen? Der Bericht beschreibt Räume, Regeln und Kosten an fünf Schulen.</abstract>
  <subject><topic xml:lang="de">Bauen</topic></subject>
  <subject><topic xml:lang="de">Projektunterricht</topic></subject>
  <identifier type="doi">10.5555/offene-werkstatt</identifier>
  <location><url>https://library.example.org/offene-werkstatt</url></location>
  <accessCondition type="use and reproduction">https://creativecommons.org/publicdomain/zero/1.0/</accessCondition>
</mods>
