<OAI-PMH><ListRecords>
<record><header status="deleted"><identifier>a</identifier><datestamp>2024-01-02</datestamp></header></record>
<record><header><identifier>b</identifier></header><metadata><mods>
<name type="corporate" valueURI="http://d-nb.info/gnd/1"><namePart>Pine</namePart></name>
<tableOfContents xlink:href="http://example.org/toc">One</tableOfContents>
<subject valueURI="urn:x:1"><topic>t</topic></subject><location><shelfLocator>Q</shelfLocator></location>
<relatedItem type="series"><titleInfo><title>S</title></titleInfo></relatedItem>
</mods></metadata></record>
<record><header><identifier>c</identifier></header><metadata><lom><general><title>T</title></general></lom></metadata></record>
<resumptionToken>t</resumptionToken></ListRecords></OAI-PMH>
