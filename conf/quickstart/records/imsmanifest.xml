<?xml version="1.0" encoding="UTF-8"?>
<!-- A SCORM 1.2 package, whose record is in the IMS MD binding. -->
<manifest identifier="first-aid" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2">
  <metadata>
    <lom xmlns="http://www.imsglobal.org/xsd/imsmd_rootv1p2p1">
      <general>
        <title><langstring xml:lang="en">First aid in the workshop</langstring></title>
        <catalogentry>
          <catalog>DOI</catalog>
          <entry><langstring>10.5555/first-aid</langstring></entry>
        </catalogentry>
        <language>en-GB</language>
        <description>
          <langstring xml:lang="en">Cuts, burns and splinters: what to do in the first five minutes, with a quiz after each case.</langstring>
        </description>
        <keyword><langstring xml:lang="en">safety</langstring></keyword>
      </general>
      <lifecycle>
        <contribute>
          <role>
            <source><langstring xml:lang="x-none">LOMv1.0</langstring></source>
            <value><langstring xml:lang="x-none">Author</langstring></value>
          </role>
          <centity>
            <vcard>
              BEGIN:VCARD
              N:Achterberg;Priya
              FN:Priya Achterberg
              END:VCARD
            </vcard>
          </centity>
          <date><datetime>2019-05</datetime></date>
        </contribute>
      </lifecycle>
      <educational>
        <learningresourcetype>
          <source><langstring xml:lang="x-none">LOMv1.0</langstring></source>
          <value><langstring xml:lang="x-none">Self Assessment</langstring></value>
        </learningresourcetype>
        <typicalagerange><langstring>16+</langstring></typicalagerange>
        <typicallearningtime><datetime>00:40:00</datetime></typicallearningtime>
      </educational>
    </lom>
  </metadata>
  <organizations/>
  <resources/>
</manifest>
