/* The `mlr` profile, category by category. */
#include "groups.h"
#include "records.h"

#define TAXON(code, text) TAG(taxon, TAG(id, code) TAG(entry, text))

static const example_t examples[] = {
    {"general",
     GENERAL(TAG(title, STRING(en, " Tides ") STRING(fre, "Marées"))
                 TAG(description, STRING(en, "a &lt;b>bold&lt;/b>\n  one"))
                     TAG(keyword, STRING(en, "sea") STRING(en, " ")) TAG(coverage, "Fundy")
                         TAG(language, "fr-CA")),
     {"^mlr2:DES0100/rdf:type = mlr1:RC0002", "mlr2:DES0100 = 'Tides'@en | 'Marées'@fr",
      "mlr3:DES0200 = 'a <b>bold</b>\n  one'@en", "mlr2:DES0300 = 'sea'@en",
      "mlr2:DES1400 = 'Fundy'", "mlr3:DES0500 = 'fra-CA'"}},
    {"roles and credits",
     LIFE_CYCLE(CONTRIBUTE("author", TAG(entity, "A")) CONTRIBUTE("publisher", TAG(entity, "P"))
                    CONTRIBUTE("technical validator", TAG(entity, "V"))
                        CONTRIBUTE("muse", TAG(entity, "M"))),
     {"mlr2:DES0200 = 'A'", "mlr2:DES0500 = 'P'", "mlr2:DES0600 = 'V' | 'M'",
      "mlr5:DES1700/rdf:type = mlr5:RC0003",
      "mlr5:DES0800 = " ISO_TERM("5:2012::VA.1:T010") " | 'publisher' | " ISO_TERM(
          "5:2012::VA.1:T020") " | 'muse'"}},
    {"each entity is a contribution, in order",
     LIFE_CYCLE(CONTRIBUTE("author", TAG(entity, "A") TAG(entity, "B") DATE("2012-03"))),
     {"schema:position = '1'^^xsd:integer | '2'^^xsd:integer",
      "mlr3:DES0100 = '2012-03'^^xsd:gYearMonth",
      "^mlr5:DES0700/mlr5:DES1800/mlr9:DES0200 = 'A' | 'B'"}},
    {"a role alone is a contribution, and nothing is none",
     LIFE_CYCLE(CONTRIBUTE("editor", "") "<contribute/>"),
     {"mlr5:DES1700 = _", "schema:position ="}},
    {"an author's unreadable date is text",
     LIFE_CYCLE(CONTRIBUTE("author", DATE("01/02/2012"))),
     {"mlr2:DES0700 = '01/02/2012'", "mlr3:DES0100 =", "mlr5:DES0700 ="},
     .note = "ambiguous or impossible as a date"},
    {"the record node is always there",
     TITLED("T"),
     {"mlr8:DES0300/rdf:type = mlr8:RC0001", "mlr8:DES0100 = '" URL "#record'", "dct:license ="}},
    {"meta-metadata",
     LOM(TAG(metaMetadata,
             IDENTIFIER("URI", "urn:x:1") IDENTIFIER("c", "2") TAG(metadataSchema, "LOMv1.0")
                 TAG(language, "nl") CONTRIBUTE("creator", TAG(entity, "A") DATE("2012"))
                     CONTRIBUTE("importer", ""))),
     {"mlr8:DES1400 = 'urn:x:1' | 'c|2'", "mlr8:DES0600 = 'LOMv1.0'", "mlr8:DES0400 = 'nld'",
      "mlr8:DES0700/rdf:type = mlr8:RC0002",
      "mlr8:DES1200 = " ISO_TERM("8:2012::VA.2.2:T001") " | 'importer'",
      "mlr8:DES1000/mlr9:DES0200 = 'A'", "mlr8:DES1300 = '2012'^^xsd:gYear",
      "^mlr8:DES1000/schema:position = '1'^^xsd:integer"}},
    {"MLRDataset",
     TITLED("T"),
     {"mlr8:DES0300/dct:license = <urn:x:licence>", "mlr8:DES0300/void:inDataset = <urn:x:all>"},
     .settings = "MLRDataset license urn:x:licence\nMLRDataset catalog urn:x:all"},
    {"technical",
     TECHNICAL(TAG(format, "non-digital") TAG(format, "swf") TAG(size, "0042")
                   TAG(duration, TAG(duration, "PT3M"))
                       TAG(requirement,
                           TAG(orComposite, TERM(type, "os") TERM(name, "unix")
                                                TAG(minimumVersion, "1") TAG(maximumVersion, "2"))
                               TAG(orComposite, TERM(name, "any")))
                           TAG(installationRemarks, STRING(en, "unzip"))
                               TAG(otherPlatformRequirements, "sound")),
     {"mlr2:DES0900 = 'non-digital' | 'swf'", "mlr3:DES0300 = 'non-digital'",
      "mlr4:DES0200 = '42'^^xsd:integer", "mlr4:DES0300 = 'PT3M'^^xsd:duration",
      "mlr4:DES0400 = 'os: unix >= 1 <= 2 or any' | 'unzip'@en | 'sound'"}},
    {"types and activities",
     EDUCATIONAL(TERM(learningResourceType, "slide") TERM(learningResourceType, "table") TERM(
         learningResourceType, "experiment") TERM(learningResourceType, "simulation")
                     TAG(typicalLearningTime, TAG(duration, "PT1H"))),
     {"mlr3:DES0700 = " ISO_TERM("3:2011::VA.2:T011") " | " ISO_TERM("3:2011::VA.2:T002"),
      "mlr5:DES2000/mlr5:DES2100 = " ISO_TERM("5:2012::VA.3:T150") " | " ISO_TERM(
          "5:2012::VA.3:T160"),
      "mlr5:DES2000/mlr5:DES3000 = 'PT1H'^^xsd:duration", "mlr5:DES1500 =", "mlr5:DES1300 ="}},
    {"audience",
     EDUCATIONAL(TERM(intendedEndUserRole, "manager") TERM(intendedEndUserRole, "parent")
                     TERM(context, "school") TAG(typicalAgeRange, "10-13") TAG(language, "en")
                         TAG(description, "in pairs")),
     {"mlr5:DES1500/mlr5:DES0600 = " ISO_TERM("5:2012::VA.2:T020") " | 'parent'",
      "mlr5:DES0500 = 'school'", "mlr5:DES2600 = '10'^^xsd:integer",
      "mlr5:DES2500 = '13'^^xsd:integer", "mlr5:DES0400 = 'eng'",
      "mlr5:DES1300/mlr5:DES0200 = 'in pairs'", "mlr5:DES2000 ="}},
    {"rights",
     LOM(TAG(rights, TERM(cost, "Yes") TAG(description, STRING(en, "ask")))),
     {"mlr2:DES1500 = 'ask'@en | 'cost: yes'"}},
    {"relations",
     LOM(TAG(relation, TERM(kind, "IsBasedOn")
                           TAG(resource, IDENTIFIER("URI", "urn:x:1") IDENTIFIER("c", "2")))
             TAG(relation, TERM(kind, "haspart") TAG(resource, TAG(description, "a map")))),
     {"mlr2:DES1100 = <urn:x:1> | 'c|2'", "mlr3:DES0600 = <urn:x:1>", "mlr2:DES1300 = 'a map'"}},
    {"annotation",
     LOM(TAG(annotation, TAG(entity, "A") DATE("2012") TAG(description, "good"))),
     {"mlr5:DES1300/rdf:type = mlr5:RC0001", "mlr5:DES1400/mlr9:DES0200 = 'A'",
      "mlr5:DES0100 = '2012'^^xsd:gYear", "mlr5:DES0200 = 'good'"}},
    {"classification",
     LOM(TAG(classification,
             TAG(keyword, "k") TAG(taxonPath, TAXON("1", "wide") TAXON("urn:x:2", "narrow"))
                 TAG(taxonPath, TAG(source, "DDC") TAXON("551", "")))
             TAG(classification, TERM(purpose, "educational level") TAG(description, "grade 9"))
                 TAG(classification, TERM(purpose, "security level") TAG(keyword, "low"))),
     {"mlr2:DES0300 = 'k' | 'narrow' | <urn:x:2> | 'DDC|551'",
      "mlr5:DES1900/mlr5:DES1000 = 'grade 9'"},
     .note = "classification: unmapped: the profile has no place for it: \"security level low\""},
};

int test_lom_mlr(void)
{
    return run_examples("MLR", examples, COUNT_OF(examples), "mlr");
}
