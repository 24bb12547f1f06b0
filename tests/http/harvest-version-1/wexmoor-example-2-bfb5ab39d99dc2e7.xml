<?xml version="1.0" encoding="UTF-8"?>
<!-- mlr-harvest wrote this file, and may replace or delete it. -->
<record xmlns="http://www.openarchives.org/OAI/2.0/">
<header>
<identifier>oai:wexmoor.example:2</identifier>
<datestamp>2024-05-13T12:00:00Z</datestamp>
<setSpec>sea</setSpec>
</header>
<metadata>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM"><general><title><string language="en">Gone</string></title></general></lom>
</metadata>
<about>
<provenance xmlns="http://www.openarchives.org/OAI/2.0/provenance">
<originDescription harvestDate="2026-12-29T23:06:13Z" altered="false">
<baseURL>https://wexmoor.example/oai</baseURL>
<identifier>oai:wexmoor.example:2</identifier>
<datestamp>2024-05-13T12:00:00Z</datestamp>
<metadataNamespace>http://ltsc.ieee.org/xsd/LOM</metadataNamespace>
</originDescription>
</provenance>
</about>
</record>
