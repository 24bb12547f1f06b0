<?xml version="1.0" encoding="UTF-8"?>
<!-- A French record: French vocabulary values, a vCard on one line, untidy dates. -->
<lom:lom xmlns:lom="http://ltsc.ieee.org/xsd/LOM">
  <lom:general>
    <lom:title><lom:string language="fre">Les fractions à la boulangerie</lom:string></lom:title>
    <lom:language>fre</lom:language>
    <lom:description>
      <lom:string language="fre">Douze commandes à préparer : les élèves partagent tartes et baguettes, puis comparent leurs parts.</lom:string>
    </lom:description>
    <lom:keyword><lom:string language="fre">fraction</lom:string></lom:keyword>
    <lom:keyword><lom:string language="fre">partage équitable</lom:string></lom:keyword>
  </lom:general>
  <lom:lifeCycle>
    <lom:contribute>
      <lom:role><lom:source>LOMFRv1.0</lom:source><lom:value>auteur</lom:value></lom:role>
      <lom:entity>BEGIN:VCARD VERSION:3.0 N:Kervadec;Noémie FN:Noémie Kervadec ORG:École des Tilleuls END:VCARD</lom:entity>
      <lom:date><lom:dateTime>28/02/2023</lom:dateTime></lom:date>
    </lom:contribute>
    <lom:contribute>
      <lom:role><lom:source>LOMFRv1.0</lom:source><lom:value>éditeur</lom:value></lom:role>
      <lom:entity>Éditions du Préau</lom:entity>
    </lom:contribute>
  </lom:lifeCycle>
  <lom:technical>
    <lom:format>application/pdf</lom:format>
    <lom:size>1,2 Mo</lom:size>
    <lom:location>https://lessons.example.org/fractions à la boulangerie.pdf</lom:location>
  </lom:technical>
  <lom:educational>
    <lom:learningResourceType><lom:source>LOMFRv1.0</lom:source><lom:value>exercice</lom:value></lom:learningResourceType>
    <lom:intendedEndUserRole><lom:source>LOMFRv1.0</lom:source><lom:value>apprenant</lom:value></lom:intendedEndUserRole>
    <lom:typicalAgeRange><lom:string language="fre">9 – 11 ans</lom:string></lom:typicalAgeRange>
    <lom:typicalLearningTime><lom:duration>45 min</lom:duration></lom:typicalLearningTime>
  </lom:educational>
  <lom:rights>
    <lom:cost><lom:source>LOMFRv1.0</lom:source><lom:value>non</lom:value></lom:cost>
    <lom:description>
      <lom:string language="fre">Sous licence https://creativecommons.org/licenses/by-sa/4.0/</lom:string>
    </lom:description>
  </lom:rights>
  <lom:classification>
    <lom:purpose><lom:source>LOMFRv1.0</lom:source><lom:value>niveau éducatif</lom:value></lom:purpose>
    <lom:taxonPath>
      <lom:taxon><lom:entry><lom:string language="fre">CM1</lom:string></lom:entry></lom:taxon>
    </lom:taxonPath>
  </lom:classification>
</lom:lom>
