<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <identifier>
      <catalog>URI</catalog>
      <entry>https://lessons.example.org/tides</entry>
    </identifier>
    <identifier>
      <catalog>Example College</catalog>
      <entry>PHY-204</entry>
    </identifier>
    <title>
      <string language="en">Why there are two tides a day</string>
      <string language="fr">Pourquoi y a-t-il deux marées par jour ?</string>
    </title>
    <language>en</language>
    <description>
      <string language="en">Pupils move the Moon and the Sun around a model Earth, watch the two bulges of water follow, and then test their predictions against a harbour's tide table.</string>
    </description>
    <keyword>
      <string language="en">tides</string>
      <string language="fr">marées</string>
    </keyword>
    <keyword>
      <string language="en">gravity</string>
      <string language="fr">gravitation</string>
    </keyword>
    <keyword>
      <string language="en">Moon</string>
      <string language="fr">Lune</string>
    </keyword>
    <coverage>
      <string language="en">Bay of Fundy</string>
    </coverage>
    <structure>
      <source>LOMv1.0</source>
      <value>atomic</value>
    </structure>
    <aggregationLevel>
      <source>LOMv1.0</source>
      <value>2</value>
    </aggregationLevel>
  </general>
  <lifeCycle>
    <version>
      <string language="en">2.1</string>
    </version>
    <status>
      <source>LOMv1.0</source>
      <value>final</value>
    </status>
    <contribute>
      <role>
        <source>LOMv1.0</source>
        <value>author</value>
      </role>
      <entity><![CDATA[BEGIN:VCARD
VERSION:3.0
N:Thibodeau;Maëlle;;;
FN:Maëlle Thibodeau
ORG:Example College
EMAIL;TYPE=INTERNET:maelle@college.example.org
TEL;TYPE=WORK:+1 506 555 0142
END:VCARD]]></entity>
      <entity><![CDATA[BEGIN:VCARD
VERSION:3.0
N:Okonjo-Lind;Tobias;;;
FN:Tobias Okonjo-Lind
URL:https://people.example.org/tobias
END:VCARD]]></entity>
      <date>
        <dateTime>2024-09-12</dateTime>
      </date>
    </contribute>
    <contribute>
      <role>
        <source>LOMv1.0</source>
        <value>publisher</value>
      </role>
      <entity><![CDATA[BEGIN:VCARD
VERSION:3.0
FN:Example College
ORG:Example College
ADR;TYPE=WORK:;;12 Wharf Road;Port Example;NB;E0E 0E0;Canada
END:VCARD]]></entity>
      <date>
        <dateTime>2025-01-20</dateTime>
      </date>
    </contribute>
  </lifeCycle>
  <metaMetadata>
    <identifier>
      <catalog>Example College</catalog>
      <entry>record-0417</entry>
    </identifier>
    <contribute>
      <role>
        <source>LOMv1.0</source>
        <value>creator</value>
      </role>
      <entity><![CDATA[BEGIN:VCARD
VERSION:3.0
N:Varga-Obi;Ilse;;;
FN:Ilse Varga-Obi
EMAIL;TYPE=INTERNET:ilse@college.example.org
END:VCARD]]></entity>
      <date>
        <dateTime>2025-01-22T09:30:00Z</dateTime>
      </date>
    </contribute>
    <metadataSchema>LOMv1.0</metadataSchema>
    <language>en</language>
  </metaMetadata>
  <technical>
    <format>text/html</format>
    <size>1843200</size>
    <location>https://lessons.example.org/tides</location>
    <requirement>
      <orComposite>
        <type>
          <source>LOMv1.0</source>
          <value>browser</value>
        </type>
        <name>
          <source>LOMv1.0</source>
          <value>any</value>
        </name>
      </orComposite>
    </requirement>
  </technical>
  <educational>
    <interactivityType>
      <source>LOMv1.0</source>
      <value>active</value>
    </interactivityType>
    <learningResourceType>
      <source>LOMv1.0</source>
      <value>simulation</value>
    </learningResourceType>
    <learningResourceType>
      <source>LOMv1.0</source>
      <value>diagram</value>
    </learningResourceType>
    <interactivityLevel>
      <source>LOMv1.0</source>
      <value>high</value>
    </interactivityLevel>
    <semanticDensity>
      <source>LOMv1.0</source>
      <value>medium</value>
    </semanticDensity>
    <intendedEndUserRole>
      <source>LOMv1.0</source>
      <value>learner</value>
    </intendedEndUserRole>
    <context>
      <source>LOMv1.0</source>
      <value>school</value>
    </context>
    <typicalAgeRange>
      <string>13-16</string>
    </typicalAgeRange>
    <difficulty>
      <source>LOMv1.0</source>
      <value>medium</value>
    </difficulty>
    <typicalLearningTime>
      <duration>PT1H15M</duration>
    </typicalLearningTime>
    <description>
      <string language="en">Works best in pairs, with a printed tide table.</string>
    </description>
    <language>en</language>
  </educational>
  <rights>
    <cost>
      <source>LOMv1.0</source>
      <value>no</value>
    </cost>
    <copyrightAndOtherRestrictions>
      <source>LOMv1.0</source>
      <value>yes</value>
    </copyrightAndOtherRestrictions>
    <description>
      <string language="en">https://creativecommons.org/licenses/by/4.0/</string>
    </description>
  </rights>
  <relation>
    <kind>
      <source>LOMv1.0</source>
      <value>ispartof</value>
    </kind>
    <resource>
      <identifier>
        <catalog>URI</catalog>
        <entry>https://lessons.example.org/earth-and-sky</entry>
      </identifier>
    </resource>
  </relation>
  <annotation>
    <entity><![CDATA[BEGIN:VCARD
VERSION:3.0
N:Brightwater;Anselm;;;
FN:Anselm Brightwater
END:VCARD]]></entity>
    <date>
      <dateTime>2025-03-04</dateTime>
    </date>
    <description>
      <string language="en">Let them guess first where the second bulge will be.</string>
    </description>
  </annotation>
  <classification>
    <purpose>
      <source>LOMv1.0</source>
      <value>discipline</value>
    </purpose>
    <taxonPath>
      <source>
        <string language="en">Example College subjects</string>
      </source>
      <taxon>
        <id>S</id>
        <entry>
          <string language="en">Science</string>
        </entry>
      </taxon>
      <taxon>
        <id>S.4</id>
        <entry>
          <string language="en">Earth and space</string>
        </entry>
      </taxon>
    </taxonPath>
  </classification>
  <classification>
    <purpose>
      <source>LOMv1.0</source>
      <value>educational level</value>
    </purpose>
    <keyword>
      <string language="en">Grade 9</string>
    </keyword>
  </classification>
</lom>
