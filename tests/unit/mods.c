/* MODS in its six profiles. */
#include "groups.h"
#include "records.h"

#define R URL "#rec-1"
#define TITLE(text) TAG(titleInfo, TAG(title, text))
#define TYPED(name, type, content) "<" #name " type='" type "'>" content "</" #name ">"
#define ROLE(code) TAG(role, TAG(roleTerm, code))
#define ADA TYPED(namePart, "family", "Roy") TYPED(namePart, "given", "Ada")
#define NAME(text, code) TAG(name, TAG(namePart, text) ROLE(code))
#define IMPRINT TAG(originInfo, TAG(publisher, "Pine Press") TAG(dateIssued, "c2011"))
#define HOST TYPED(relatedItem, "host", TITLE("Journal") IMPRINT)
#define RECORD_ID(text) TAG(recordInfo, TAG(recordIdentifier, text))
#define ARTICLE                                                                                    \
    MODS(TITLE("T") NAME("A", "aut") TAG(genre, "Article")                                         \
             TYPED(identifier, "DOI", "doi:10.5555/a b") TAG(subject, TAG(topic, "tides"))         \
                 TAG(abstract, "Short") HOST RECORD_ID("7"))

static const example_t reading[] = {
    {"titles are composed",
     MODS("<titleInfo xml:lang='fr'>" TAG(nonSort, "L'") TAG(title, "eau\n  <i>vive</i>")
              TAG(subTitle, "essai") "</titleInfo>" TYPED(titleInfo, "translated",
                                                          TAG(nonSort, "The") TAG(title, "water"))),
     {"dct:title = 'L'eau vive : essai'@fr", "dct:alternative = 'The water'"}},
    {"a title with nothing before it",
     MODS(TAG(titleInfo, "<nonSort/>" TAG(subTitle, "essai"))),
     {"dct:title = 'essai'"}},
    {"the main title is the first untyped one",
     MODS(TYPED(titleInfo, "uniform", TAG(title, "U")) TITLE("") TITLE("A") TITLE("B")),
     {"rdaw:P10223 = 'A'", "rdaw:P10088 = 'U'", "rdaw:P10086 = 'B'"},
     .profile = "internal"},
    {"only direct children count",
     MODS(TAG(subject, TITLE("no") NAME("no", "aut")) TYPED(relatedItem, "original", TITLE("no"))),
     {"dct:title =", "foaf:name ="}},
    {"identifiers of known types, and valid",
     MODS(TYPED(identifier, "ISBN", "1") TYPED(
         identifier, "local", "2") "<identifier type='issn' invalid='yes'>3</identifier>"),
     {"dct:identifier = '1'"}},
    {"the date comes from the host's part",
     MODS(TYPED(relatedItem, "host", TAG(part, TAG(date, "1993-Jul")))),
     {"^dct:isPartOf/dct:issued = '1993-Jul'"}},
    {"a note quotes a link, and nothing that is withheld",
     MODS(
         "<relatedItem xlink:href='urn:x:1'><abstract shareable='no'>secret</abstract></relatedItem>"),
     .note = "no place for it: \"urn:x:1\""},
    {"what is not shareable is in no profile and on no page",
     MODS(
         "<abstract shareable='no'>secret</abstract><tableOfContents sharable='no' xmlns:x='http://www.w3.org/1999/xlink' "
         "x:href='http://example.org/secret'>secret</tableOfContents>" TAG(abstract, "open")),
     {"dct:abstract = <" R "/abstract-2>", "dct:hasPart ="},
     .note = "marked as not shareable",
     .hides = "secret"},
};

static const example_t names[] = {
    {"records of a collection",
     TAG(modsCollection,
         MODS(TITLE("A") RECORD_ID("é 1")) MODS(TITLE("B") RECORD_ID("é 1")) MODS(TITLE("C"))),
     {"^dct:title = <" URL "#id-%C3%A9%201> | <" URL "#rec-2> | <" URL "#rec-3>",
      "# = <" URL "#id-%C3%A9%201/about> | <" URL "#rec-2/about> | <" URL "#rec-3/about>"}},
    {"a record of an OAI-PMH page",
     OAI_PAGE(OAI_RECORD("oai:example.org:7", MODS(TITLE("A")))),
     {"^dct:title = <urn:uuid:49e1adcf-bbe4-5e82-b49e-7bc43a57061d#rec-1>"}},
    {"GND before ORCID",
     MODS("<name valueURI='http://d-nb.info/gnd/0000000022'>" ADA TYPED(
         nameIdentifier, "ORCID", "0000-0000-0000-0028") "</name>"),
     {"dct:contributor = <urn:uuid:6283ac7a-545f-5ade-b473-5461c07d2b2e>",
      "dct:contributor/powder:describedby = <http://d-nb.info/gnd/0000000022>",
      "vivo:orcidId = <https://orcid.org/0000-0000-0000-0028>"}},
    {"ORCID, any other IRI, and none",
     MODS(
         "<name valueURI='http://orcid.org/0000-0000-0000-0028'/><name valueURI='https://people.example.org/7'/><name/>"
         "<name valueURI='not an IRI'>" ADA "</name>"),
     {"dct:contributor = <urn:uuid:a35d14e8-e51b-57ec-9c52-dfd9d85fb288> | <urn:uuid:3669ef75-f618-533a-b71e-fb569b06f572> | <" R
      "/name-4>"}},
    {"a placeholder is no key",
     MODS(TAG(name, ADA TYPED(nameIdentifier, "orcid", "https://orcid.org/"))
              TAG(name, TYPED(nameIdentifier, "gnd", "(DE-588)0000000022"))),
     {"dct:contributor = <" R "/name-1> | <urn:uuid:6283ac7a-545f-5ade-b473-5461c07d2b2e>"},
     .note = "name/nameIdentifier: unmapped"},
    {"topics",
     MODS(
         "<subject valueURI='urn:x:1'>" TAG(topic, "a") "</subject><subject valueURI='urn:x:no'>" TAG(
             topic, "b") "<topic valueURI='urn:x:2'/></subject>"),
     {"dct:subject = <urn:x:1> | <" R "/subject-2> | <urn:x:2>", "skos:prefLabel = 'a' | 'b'"}},
};

static const example_t agents[] = {
    {"a person",
     MODS(TAG(name, ADA ROLE("AUT") ROLE("edt") TAG(affiliation, "Pine")
                        TYPED(nameIdentifier, "scopus", "5"))),
     {"^foaf:givenName/rdf:type = foaf:Person | cerif:Person | schema:Person | efrbroo:F10_Person | rdac:C10004 | prov:Person",
      "^foaf:givenName/foaf:name = 'Roy, Ada'", "schema:affiliation = <" R "/name-1/affiliation-1>",
      "vivo:scopusId = '5'", "vivo:relatedBy/rdf:type = vivo:Authorship | vivo:Editorship",
      "dct:contributor ="}},
    {"an organisation",
     MODS(TYPED(name, "conference", TAG(namePart, "Pine") TAG(namePart, "2012"))),
     {"foaf:name = 'Pine, 2012'",
      "dct:contributor/rdf:type = foaf:Organization | cerif:OrganizationalUnit | schema:Organization | efrbroo:F11_Corporate_Body | prov:Organization"}},
    {"the primary name is the author",
     MODS("<name usage='primary'>" TAG(displayForm, "Pine") "</name>"),
     {"rdaw:P10061/foaf:name = 'Pine'", "rdaw:P10061/rdf:type = foaf:Agent"},
     .profile = "internal"},
};

static const example_t kinds[] = {
    {"the first row that matches wins",
     MODS(TITLE("T") TAG(genre, "book") "<genre valueURI='http://example.org/voc#Pa-tent'/>"),
     {"^dct:title/rdf:type = kdsf:Patent | cerif:Patent | efrbroo:F22_Self-Contained_Expression | rdac:C10006 | bibo:Document",
      "dct:type = <" R "/genre-1> | <http://example.org/voc#Pa-tent>"},
     .profile = "kdsf"},
    {"a product",
     MODS(TITLE("T") TAG(genre, "research data")),
     {"^cerif:title/rdf:type = cerif:Product | efrbroo:F22_Self-Contained_Expression | rdac:C10006 | bibo:Document"},
     .profile = "cerif"},
    {"hosts and series",
     MODS(HOST TYPED(relatedItem, "series", TITLE("Series"))),
     {"dct:isPartOf = <" R "/host-1> | <" R "/series-1>",
      "dct:isPartOf/dct:publisher = <" R "/host-1/publisher-1>"}},
    {"work, expression, manifestation and item",
     MODS(TITLE("T") IMPRINT "<location/>" TAG(location, TAG(shelfLocator, "Q 1"))),
     {"efrbroo:R3i_realises = <" R "/work>", "rdae:P20231/rdf:type = efrbroo:F1_Work | rdac:C10001",
      "rdae:P20059/rdam:P30011 = 'c2011'", "rdam:P30176 = 'Pine Press'",
      "efrbroo:R7i_has_example = <" R "/item-2>", "rdai:P40049 = <" R "/manifestation>"},
     .profile = "internal"},
    {"a part without identifier lives in its host's manifestation",
     MODS(TITLE("T") HOST TAG(physicalDescription, TAG(extent, "9 pages"))),
     {"efrbroo:R15i_is_fragment_of = <" R "/host-1>", "^rdam:P30182 = <" R "/host-1/manifestation>",
      "^rdae:P20074/rdae:P20231/rdf:type = efrbroo:F14_Individual_Work | rdac:C10001"},
     .profile = "internal"},
};

static const example_t profiles[] = {
    {"contents",
     MODS("<tableOfContents xlink:href='http://example.org/toc'>One -- Two</tableOfContents>"),
     {"dct:hasPart/dct:title = 'Inhaltsverzeichnis'@de | 'Table of contents'@en",
      "schema:text = 'One -- Two'", "dct:hasPart/dct:identifier = 'http://example.org/toc'"}},
    {"schema",
     ARTICLE,
     {"schema:author/schema:name = 'A'", "schema:sameAs = <https://doi.org/10.5555/a%20b>",
      "schema:abstract = 'Short'", "schema:about/skos:prefLabel = 'tides'",
      "schema:isPartOf/schema:name = 'Journal'",
      "^schema:author/rdf:type = schema:ScholarlyArticle | schema:CreativeWork | cerif:Publication | "
      "efrbroo:F23_Expression_Fragment | rdac:C10006 | bibo:Document"},
     .profile = "schema"},
    {"cerif",
     ARTICLE,
     {"dct:creator/cerif:name = 'A'", "cerif:keyword = 'tides'", "cerif:internalIdentifier = '7'"},
     .profile = "cerif"},
    {"kdsf",
     ARTICLE,
     {"^dct:creator/rdf:type = kdsf:Journalartikel | kdsf:Publikation | cerif:Publication | "
      "efrbroo:F23_Expression_Fragment | rdac:C10006 | bibo:Document"},
     .profile = "kdsf"},
    {"a description says only what is known",
     MODS(TAG(accessCondition, "CC0") TAG(recordInfo, TAG(recordChangeDate, "2020"))),
     {"schema:dataset/rdf:type = powder:Document | ecrm:E31_Document | prov:Entity | schema:Dataset",
      "^schema:dataset = <" URL "#catalog>",
      "powder:describedby = <" R "/about> | <" R "/about-meta>", "dct:modified = '2020'",
      "cc:license =", "dct:accessRights ="}},
    {"a description takes MLRDataset",
     MODS(TITLE("T")),
     {"cc:license = <urn:x:l>", "cc:attributionName = 'Pine'", "cc:attributionURL = <urn:x:p>",
      "dct:hasVersion = <urn:x:v>", "dct:accessRights/rdf:type = skos:Concept",
      "^schema:dataset = <urn:x:c>", "schema:name = 'All'"},
     .settings =
         "MLRDataset license urn:x:l\nMLRDataset publisher Pine\nMLRDataset publisher-url urn:x:p\n"
         "MLRDataset version urn:x:v\nMLRDataset access-rights urn:x:a\nMLRDataset catalog urn:x:c\nMLRDataset title All"},
    {"Dublin Core is only literals",
     MODS(TITLE("T") NAME("A", "cre") NAME("B", "ill")
              TAG(subject, TAG(geographic, "Fundy") TAG(name, ADA)) TAG(note, "n")
                  TAG(typeOfResource, "sound recording-musical") HOST TYPED(relatedItem, "original",
                                                                            TAG(identifier, "o"))
                      TAG(accessCondition, "ask") TAG(location, TAG(url, "http://example.org/"))),
     {"dc:creator = 'A'", "dc:contributor = 'B'", "dc:coverage = 'Fundy'",
      "dc:subject = 'Roy, Ada'", "dc:description = 'n'", "dc:type = 'Sound'",
      "dc:relation = 'Journal'", "dc:source = 'o'", "dc:rights = 'ask'",
      "dc:identifier = 'http://example.org/'", "dc:date =", "rdf:type ="},
     .profile = "dc"},
};

int test_mods(void)
{
    return run_examples("reading", reading, COUNT_OF(reading), NULL) +
           run_examples("names", names, COUNT_OF(names), NULL) +
           run_examples("agents", agents, COUNT_OF(agents), NULL) +
           run_examples("kinds and containers", kinds, COUNT_OF(kinds), NULL) +
           run_examples("profiles", profiles, COUNT_OF(profiles), NULL);
}
