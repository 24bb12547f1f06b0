<?xml version="1.0" encoding="UTF-8"?>
<!-- A SCORM 2004 package, whose record is a file of its own. The quickstart zips this folder. -->
<manifest identifier="knots" xmlns="http://www.imsglobal.org/xsd/imscp_v1p1"
          xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_v1p3">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>2004 4th Edition</schemaversion>
    <adlcp:location>metadata.xml</adlcp:location>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>Three knots for the harbour</title>
      <item identifier="first" identifierref="lesson"><title>The three knots</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="lesson" type="webcontent" adlcp:scormType="asset" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
