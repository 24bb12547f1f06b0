<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <title><string language="en">How moss drinks</string></title>
    <language>en</language>
  </general>
  <lifeCycle>
    <contribute>
      <role><source>LOMv1.0</source><value>author</value></role>
      <entity>BEGIN:VCARD
VERSION:3.0
N:Roy;Ada
FN:Ada Roy
END:VCARD</entity>
      <date><dateTime>2024-03-18</dateTime></date>
    </contribute>
  </lifeCycle>
  <technical>
    <location>https://example.org/moss</location>
  </technical>
  <educational>
    <typicalAgeRange><string>10-13</string></typicalAgeRange>
    <difficulty><source>LOMv1.0</source><value>easy</value></difficulty>
  </educational>
</lom>
