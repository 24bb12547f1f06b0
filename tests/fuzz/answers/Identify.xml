<?xml version='1.0' encoding='UTF-8'?>
<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>2024-05-20T12:00:00Z</responseDate><request/><Identify><baseURL>https://example.org/oai</baseURL><earliestDatestamp>2024-05-20T12:00:00Z</earliestDatestamp><deletedRecord>persistent</deletedRecord><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify></OAI-PMH>











