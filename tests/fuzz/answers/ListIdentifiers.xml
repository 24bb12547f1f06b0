<?xml version='1.0' encoding='UTF-8'?>
<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>2024-05-20T12:00:00Z</responseDate><request/><ListIdentifiers><header><identifier>oai:wexmoor.example:0</identifier><datestamp>2024-05-13T12:00:00Z</datestamp></header><header status='deleted'><identifier>oai:wexmoor.example:1</identifier><datestamp>2024-05-20T12:00:00Z</datestamp></header><header><identifier>oai:wexmoor.example:2</identifier><datestamp>2024-05-20T12:00:00Z</datestamp><setSpec>sea</setSpec><setSpec>a:b</setSpec></header><resumptionToken completeListSize='4'>{"list": 0, "start": 3, "odd": "a+b&amp;c=%41/é"}</resumptionToken></ListIdentifiers></OAI-PMH>







