<?xml version='1.0' encoding='UTF-8'?>
<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>2024-05-20T12:00:00Z</responseDate><request/><ListSets><set><setSpec>sea</setSpec><setName>The sea</setName></set></ListSets></OAI-PMH>

