<?xml version="1.0" encoding="UTF-8"?>
<mods xmlns="http://www.loc.gov/mods/v3" version="3.7">
  <titleInfo xml:lang="en">
    <nonSort>The</nonSort>
    <title>second bulge</title>
    <subTitle>what pupils believe about tides</subTitle>
  </titleInfo>
  <titleInfo type="translated" xml:lang="de">
    <title>Der zweite Flutberg</title>
  </titleInfo>
  <name type="personal">
    <namePart type="family">Thibodeau</namePart>
    <namePart type="given">Maëlle</namePart>
    <nameIdentifier type="orcid">0000-0000-0000-001X</nameIdentifier>
    <affiliation>Example College</affiliation>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <name type="personal">
    <namePart type="family">Rautenfeld</namePart>
    <namePart type="given">Jorin</namePart>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <typeOfResource>text</typeOfResource>
  <genre>article</genre>
  <language><languageTerm type="code" authority="iso639-2b">eng</languageTerm></language>
  <abstract xml:lang="en">We asked four classes to draw the sea under the Moon. Most drew one bulge; after an hour with a model, most drew two.</abstract>
  <subject><topic xml:lang="en">science education</topic></subject>
  <subject><topic xml:lang="en">misconceptions</topic></subject>
  <identifier type="doi">10.5555/second-bulge</identifier>
  <relatedItem type="host">
    <titleInfo><title>Example Journal of Science Teaching</title></titleInfo>
    <originInfo>
      <publisher>Example College Press</publisher>
      <dateIssued>2025</dateIssued>
    </originInfo>
    <identifier type="issn">0000-0019</identifier>
  </relatedItem>
  <accessCondition>Open access</accessCondition>
  <recordInfo>
    <recordIdentifier>2025-031</recordIdentifier>
    <recordCreationDate>2025-06-02</recordCreationDate>
  </recordInfo>
</mods>
