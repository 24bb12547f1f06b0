/* LOM as qualified and simple Dublin Core, and as schema.org. */
#include "groups.h"
#include "records.h"

#define TWO_TITLES TAG(general, TAG(title, STRING(en, "Tides") STRING(fr, "Marées")))
#define IN_FRENCH TAG(metaMetadata, TAG(language, "fre"))
#define TWO_AUTHORS                                                                                \
    LIFE_CYCLE(CONTRIBUTE("Auteur", TAG(entity, VCARD("N:Roy;Ada")) TAG(entity, VCARD("ORG:Pine")) \
                                        DATE("2012")))
#define RELATION(name, iri) TAG(relation, TERM(kind, name) TAG(resource, IDENTIFIER("URI", iri)))
#define CLASSIFICATION(name, content) TAG(classification, TERM(purpose, name) content)
#define PATH                                                                                       \
    TAG(taxonPath, TAG(source, "DDC") TAG(taxon, TAG(entry, "Science"))                            \
                       TAG(taxon, TAG(id, "551") TAG(entry, "Geology")))

static const example_t qualified[] = {
    {"no qualifier, no node",
     LOM(TAG(general, TAG(title, "T") TAG(language, "fre") TAG(keyword, "k"))
             TAG(technical, TAG(format, "text/html"))),
     {"dc10:Title = 'T'", "dc10:Language = 'fre'", "dc10:Subject = 'k'",
      "dc10:Format = 'text/html'", "rdf:value ="}},
    {"translations are a Bag",
     LOM(TWO_TITLES),
     {"dc10:Title/rdf:value/rdf:type = rdf:Bag", "rdf:_1 = 'Tides'@en"}},
    {"or an Alt that starts with the record's language",
     LOM(TWO_TITLES IN_FRENCH),
     {"dc10:Title/rdf:value/rdf:type = rdf:Alt", "rdf:_1 = 'Marées'@fr", "rdf:_2 = 'Tides'@en"}},
    {"several agents are a Seq",
     TWO_AUTHORS,
     {"dc10:Creator/dcq:AgentRole = 'Auteur'", "dc10:Creator/rdf:value/rdf:type = rdf:Seq",
      "rdf:_1/rdf:type = vcard:Individual", "rdf:_2/rdf:type = vcard:Organization",
      "rdf:_2/vcard:fn = 'Pine'", "dc10:Date/dcq:DateType = 'Created'",
      "dc10:Date/dcq:Scheme = <http://www.w3.org/TR/NOTE-datetime>"}},
    {"an unreadable date has no scheme",
     LIFE_CYCLE(CONTRIBUTE("publisher", TAG(entity, "P") DATE("spring"))),
     {"dc10:Publisher/rdf:value/rdf:type = vcard:Kind", "dc10:Date/rdf:value = 'spring'",
      "dcq:DateType = 'Issued'", "dcq:Scheme ="}},
    {"schemes",
     LOM(TAG(general, IDENTIFIER("c", "1")) TAG(educational, TERM(learningResourceType, "exam"))
             CLASSIFICATION("idea", PATH)),
     {"dc10:Identifier/dcq:Scheme = 'c'", "dc10:Type/dcq:Scheme = 'LOMv1.0'",
      "dc10:Subject/dcq:Scheme = 'DDC'", "dc10:Subject/rdf:value = 'Geology'"}},
    {"source and relation",
     LOM(RELATION("isbasedon", "urn:x:1") RELATION("IsPartOf", "urn:x:2")),
     {"dc10:Source = <urn:x:1>", "dc10:Relation/rdf:value = <urn:x:2>",
      "dcq:RelationType = 'IsPartOf'"}},
};

static const example_t simple[] = {
    {"an Alt gives its default",
     LOM(TWO_TITLES IN_FRENCH),
     {"dc:title = 'Marées'@fr", "dc10:Title ="},
     .note = "general/title/string: unmapped"},
    {"agents are names",
     TWO_AUTHORS,
     {"dc:creator = 'Ada Roy; Pine'", "dc:date = '2012'", "rdf:type ="}},
};

static const example_t schema[] = {
    {"general",
     LOM(TAG(general, IDENTIFIER("c", "1") TAG(title, "<string language='fra-CA'>T</string>")
                          TAG(language, "fra-CA") TAG(coverage, "Fundy"))
             TAG(lifeCycle, TAG(version, "2") TERM(status, "Final"))),
     {"rdf:type = schema:LearningResource", "schema:identifier = 'c|1'", "schema:name = 'T'@fr-ca",
      "schema:inLanguage = 'fr-CA'", "schema:spatialCoverage = 'Fundy'", "schema:version = '2'",
      "schema:creativeWorkStatus = 'final'", "schema:mainEntityOfPage = <" URL ">"}},
    {"people",
     LIFE_CYCLE(CONTRIBUTE(
         "author", TAG(entity, VCARD("N:Roy;Ada\nORG:Pine\nEMAIL:ada@example.org")) DATE("2012"))
                    CONTRIBUTE("publisher", DATE("2013")) CONTRIBUTE("editor", TAG(entity, "E"))
                        CONTRIBUTE("muse", TAG(entity, "M"))),
     {"schema:creator = <urn:uuid:bb9a0959-79fa-3327-aec4-dc64e5744896>",
      "schema:givenName = 'Ada'", "schema:email = 'ada@example.org'",
      "schema:affiliation/rdf:type = schema:Organization", "schema:editor/rdf:type = schema:Person",
      "schema:contributor/schema:name = 'M'", "schema:dateCreated = '2012'^^xsd:gYear",
      "schema:datePublished = '2013'^^xsd:gYear"}},
    {"technical",
     TECHNICAL(TAG(format, "video/mp4") TAG(size, "9") TAG(duration, "PT1M") TAG(location, "a.mp4")
                   TAG(location, "urn:x:1")),
     {"schema:encodingFormat = 'video/mp4'", "schema:url = <urn:x:1>",
      "schema:encoding/schema:contentSize = '9'^^xsd:integer",
      "schema:encoding/schema:duration = 'PT1M'^^xsd:duration"}},
    {"LRMI",
     EDUCATIONAL(TERM(interactivityType, "active") TERM(learningResourceType, "exam")
                     TERM(intendedEndUserRole, "learner") TERM(context, "school")
                         TAG(typicalAgeRange, "7-9") TAG(typicalLearningTime, "PT1H")),
     {"schema:interactivityType = 'active'",
      "schema:learningResourceType/schema:inDefinedTermSet = 'LOMv1.0'",
      "schema:audience/schema:educationalRole = 'learner'", "schema:educationalLevel = 'school'",
      "schema:typicalAgeRange = '7-9'", "schema:timeRequired = 'PT1H'^^xsd:duration"}},
    {"licences",
     LOM(TAG(rights, TERM(cost, "no") TERM(copyrightAndOtherRestrictions, "cc-by-sa-40") TAG(
                         description, STRING(en, "See http://creativecommons.org/licenses/by/3.0/.")
                                          STRING(fr, "Demandez")))),
     {"schema:isAccessibleForFree = 'true'^^xsd:boolean", "schema:copyrightNotice = 'Demandez'@fr",
      "schema:license = <http://creativecommons.org/licenses/by/3.0/> | <https://creativecommons.org/licenses/by-sa/4.0/>"}},
    {"a label and a colon are no licence",
     LOM(TAG(rights, TAG(description, "Copyright:Pine"))),
     {"schema:copyrightNotice = 'Copyright:Pine'"}},
    {"relations and comments",
     LOM(RELATION("references", "urn:x:1") RELATION("isversionof", "urn:x:2") RELATION(
         "hasversion", "urn:x:3") TAG(annotation, TAG(entity, "A") TAG(description, "good"))),
     {"schema:citation = <urn:x:1>", "schema:exampleOfWork = <urn:x:2>",
      "schema:workExample = <urn:x:3>", "schema:comment/schema:text = 'good'",
      "schema:comment/schema:author/schema:name = 'A'"}},
    {"classifications",
     LOM(CLASSIFICATION("discipline", PATH) CLASSIFICATION("competency", TAG(keyword, "c"))
             CLASSIFICATION("prerequisite", TAG(keyword, "p"))),
     {"schema:about/schema:termCode = '551'", "schema:about/schema:name = 'Geology'",
      "schema:keywords = 'Science'", "schema:teaches = 'c'", "schema:competencyRequired = 'p'"}},
};

int test_lom_profiles(void)
{
    return run_examples("dcq", qualified, COUNT_OF(qualified), "dcq") +
           run_examples("dc", simple, COUNT_OF(simple), "dc") +
           run_examples("schema", schema, COUNT_OF(schema), "schema");
}
