<?xml version="1.0" encoding="UTF-8"?>
<mods xmlns="http://www.loc.gov/mods/v3" version="3.7">
  <titleInfo xml:lang="en">
    <title>Useful wrong answers</title>
    <subTitle>how pupils read graphs</subTitle>
  </titleInfo>
  <name type="personal">
    <namePart type="family">Okonjo-Lind</namePart>
    <namePart type="given">Tobias</namePart>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <typeOfResource>text</typeOfResource>
  <genre>thesis</genre>
  <originInfo>
    <publisher>Example College Press</publisher>
    <dateIssued encoding="w3cdtf">2021-06</dateIssued>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">eng</languageTerm></language>
  <abstract xml:lang="en">Interviews with sixty pupils show that most mistakes with graphs follow a few sensible rules, and that a short quiz can tell which rule a pupil uses.</abstract>
  <subject><topic xml:lang="en">misconceptions</topic></subject>
  <subject><topic xml:lang="en">graphs</topic></subject>
  <subject><topic xml:lang="en">assessment</topic></subject>
  <identifier type="doi">10.5555/wrong-answers</identifier>
  <location><url>https://library.example.org/wrong-answers</url></location>
  <accessCondition type="use and reproduction">https://creativecommons.org/licenses/by/4.0/</accessCondition>
</mods>
