/* RDF itself, and small vocabularies that several profiles use. */

TERM(FOAF_AGENT, "foaf", "Agent", NULL)
TERM(FOAF_ORGANIZATION, "foaf", "Organization", NULL)
TERM(FOAF_PERSON, "foaf", "Person", NULL)
TERM(FOAF_DEPICTION, "foaf", "depiction", NULL)
TERM(FOAF_FAMILY_NAME, "foaf", "familyName", NULL)
TERM(FOAF_GIVEN_NAME, "foaf", "givenName", NULL)
TERM(FOAF_NAME, "foaf", "name", NULL)
TERM(FOAF_PAGE, "foaf", "page", NULL)
TERM(FOAF_PRIMARY_TOPIC, "foaf", "primaryTopic", NULL)

TERM(RDF_ALT, "rdf", "Alt", NULL)
TERM(RDF_BAG, "rdf", "Bag", NULL)
TERM(RDF_SEQ, "rdf", "Seq", NULL)
TERM(RDF_TYPE, "rdf", "type", "Kind")
TERM(RDF_VALUE, "rdf", "value", NULL)

TERM(RDFS_COMMENT, "rdfs", "comment", NULL)

TERM(SKOS_CONCEPT, "skos", "Concept", NULL)
TERM(SKOS_NOTATION, "skos", "notation", NULL)
TERM(SKOS_PREF_LABEL, "skos", "prefLabel", NULL)

TERM(VCARD_INDIVIDUAL, "vcard", "Individual", NULL)
TERM(VCARD_KIND, "vcard", "Kind", NULL)
TERM(VCARD_ORGANIZATION, "vcard", "Organization", NULL)
TERM(VCARD_FN, "vcard", "fn", NULL)

TERM(XSD_BOOLEAN, "xsd", "boolean", NULL)
TERM(XSD_DATE, "xsd", "date", NULL)
TERM(XSD_DATE_TIME, "xsd", "dateTime", NULL)
TERM(XSD_DURATION, "xsd", "duration", NULL)
TERM(XSD_FLOAT, "xsd", "float", NULL)
TERM(XSD_YEAR, "xsd", "gYear", NULL)
TERM(XSD_YEAR_MONTH, "xsd", "gYearMonth", NULL)
TERM(XSD_INTEGER, "xsd", "integer", NULL)
