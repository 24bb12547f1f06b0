<?xml version="1.0" encoding="UTF-8"?>
<mods xmlns="http://www.loc.gov/mods/v3" version="3.7">
  <titleInfo xml:lang="en">
    <title>Teaching on the shore</title>
    <subTitle>a year of science between the tides</subTitle>
  </titleInfo>
  <name type="personal">
    <namePart type="family">Thibodeau</namePart>
    <namePart type="given">Maëlle</namePart>
    <nameIdentifier type="orcid">0000-0000-0000-001X</nameIdentifier>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <name type="personal">
    <namePart type="family">Brightwater</namePart>
    <namePart type="given">Anselm</namePart>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <typeOfResource>text</typeOfResource>
  <genre>book</genre>
  <originInfo>
    <publisher>Example College Press</publisher>
    <dateIssued encoding="w3cdtf">2023</dateIssued>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">eng</languageTerm></language>
  <abstract xml:lang="en">Thirty outings for schools near the sea, arranged by season, each with a kit list, a safety plan and a lesson for the day after.</abstract>
  <subject><topic xml:lang="en">science education</topic></subject>
  <subject><topic xml:lang="en">fieldwork</topic></subject>
  <subject><topic xml:lang="en">tides</topic></subject>
  <identifier type="doi">10.5555/shore-classroom</identifier>
  <location><url>https://library.example.org/shore-classroom</url></location>
  <accessCondition type="use and reproduction">https://creativecommons.org/licenses/by-nc/4.0/</accessCondition>
</mods>
