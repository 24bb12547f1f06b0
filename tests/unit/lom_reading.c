/* The IMS MD 1.x binding, and values as repositories spell them. */
#include "groups.h"
#include "records.h"

#define LANGSTRING(text) "<langstring xml:lang='x-none'>" text "</langstring>"
#define CLASSIFIED(name, content) LOM(TAG(classification, TERM(purpose, name) content))
#define KEYWORD TAG(keyword, "k")

static const example_t examples[] = {
    {"catalogentry, and an identifier of only text",
     GENERAL(TAG(identifier, "one")
                 TAG(catalogentry, TAG(catalog, "c") TAG(entry, LANGSTRING("two")))),
     {"mlr2:DES1000 = 'one' | 'c|two'"},
     .note = ""},
    {"every way to give a language",
     GENERAL(TAG(
         title,
         "<langstring xml:lang='fr'>a</langstring><langstring language='de'>b</langstring>"
         "<string xml:lang='nl'>c</string>" TAG(langstring, TAG(value, "d") TAG(language, "es")))),
     {"mlr2:DES0100 = 'a'@fr | 'b'@de | 'c'@nl | 'd'@es"}},
    {"source and value around langstrings",
     EDUCATIONAL(TAG(learningresourcetype,
                     TAG(source, LANGSTRING("LOMv1.0")) TAG(value, LANGSTRING("Narrative Text")))),
     {"mlr2:DES0800 = 'Narrative Text'", "mlr3:DES0700 = " ISO_TERM("3:2011::VA.2:T012")}},
    {"centity/vcard and entity/vcard",
     LIFE_CYCLE(CONTRIBUTE("author", TAG(centity, TAG(vcard, VCARD("FN:A")))
                                         TAG(entity, TAG(vcard, VCARD("FN:B"))))),
     {"mlr2:DES0200 = 'A' | 'B'"}},
    {"an annotation's person",
     LOM(TAG(annotation, TAG(person, TAG(vcard, VCARD("FN:A"))))),
     {"mlr5:DES1400/mlr9:DES0200 = 'A'"}},
    {"datetime for dates and durations",
     LOM(TAG(annotation, TAG(date, TAG(datetime, "2001-02-03")))
             TAG(technical, TAG(duration, TAG(datetime, "0000-00-00T01:12:30")))),
     {"mlr5:DES0100 = '2001-02-03'^^xsd:date", "mlr4:DES0300 = 'PT1H12M30S'^^xsd:duration"}},
    {"metadatascheme", LOM(TAG(metametadata, TAG(metadatascheme, "s"))), {"mlr8:DES0600 = 's'"}},
    {"a requirement without orComposite",
     TECHNICAL(TAG(requirement, TERM(type, "browser") TERM(name, "any") TAG(minimumversion, "4"))),
     {"mlr4:DES0400 = 'browser: any >= 4'"}},
    {"a taxon inside a taxon",
     CLASSIFIED("discipline",
                TAG(taxonpath, TAG(taxon, TAG(entry, "wide") TAG(taxon, TAG(entry, "narrow"))))),
     {"mlr2:DES0300 = 'narrow'"}},
    {"bare text without its wrapper",
     LOM(TAG(general, TAG(title, "T"))
             TAG(lifeCycle, TAG(contribute, TAG(role, "author") TAG(date, "2012-10-4")))
                 TAG(educational, TAG(typicalLearningTime, "45 min"))),
     {"mlr2:DES0100 = 'T'", "mlr3:DES0100 = '2012-10-04'^^xsd:date",
      "mlr5:DES3000 = 'PT45M'^^xsd:duration"},
     .note = "educational/typicalLearningTime: repaired"},
    {"elements in any order",
     LOM(TAG(lifeCycle,
             TAG(contribute, TAG(entity, "A") TAG(role, TAG(value, "author") TAG(source, "x"))))
             TAG(general, TAG(identifier, TAG(entry, "e") TAG(catalog, "c")))),
     {"mlr2:DES0200 = 'A'", "mlr2:DES1000 = 'c|e'"}},
    {"an IRI is matched by its last segment",
     EDUCATIONAL(TAG(learningResourceType,
                     TAG(value, "http://example.org/voc/self_assessment") TAG(label, "quiz"))),
     {"mlr2:DES0800 = 'quiz'", "mlr5:DES2100 = " ISO_TERM("5:2012::VA.3:T130")}},
    {"and else by its label",
     EDUCATIONAL(TAG(intendedEndUserRole,
                     TAG(label, "Enseignant") TAG(value, "http://example.org/voc/num-7"))),
     {"mlr5:DES0600 = " ISO_TERM("5:2012::VA.2:T040")}},
    {"French roles",
     LOM(TAG(lifeCycle,
             CONTRIBUTE("auteur", TAG(entity, "A")) CONTRIBUTE("Éditeur", TAG(entity, "B")))
             TAG(metaMetadata, CONTRIBUTE("créateur", "") CONTRIBUTE("validateur", ""))),
     {"mlr2:DES0200 = 'A'", "mlr2:DES0500 = 'B'",
      "mlr8:DES1200 = " ISO_TERM("8:2012::VA.2.2:T001") " | " ISO_TERM("8:2012::VA.2.2:T002")}},
    {"French users, types and answers",
     LOM(TAG(educational,
             TERM(intendedEndUserRole, "apprenant") TERM(learningResourceType, "exercice"))
             TAG(rights, TERM(cost, "non") TERM(copyrightAndOtherRestrictions, "oui"))),
     {"mlr5:DES0600 = " ISO_TERM("5:2012::VA.2:T010"),
      "mlr5:DES2100 = " ISO_TERM("5:2012::VA.3:T140"),
      "mlr2:DES1500 = 'cost: no; copyright and other restrictions: yes'"}},
    {"domaine d'enseignement",
     CLASSIFIED("domaine d’enseignement", KEYWORD),
     {"mlr2:DES0300 = 'k'"}},
    {"enseignement", CLASSIFIED("enseignement", KEYWORD), {"mlr2:DES0300 = 'k'"}},
    {"niveau éducatif", CLASSIFIED("niveau éducatif", KEYWORD), {"mlr5:DES1000 = 'k'"}},
    {"niveau éducatif détaillé",
     CLASSIFIED("niveau éducatif détaillé", KEYWORD),
     {"mlr5:DES1000 = 'k'"}},
    {"MLRMapTerm adds synonyms, and beats ours",
     LIFE_CYCLE(CONTRIBUTE("VERFASSER", TAG(entity, "A")) CONTRIBUTE("éditeur", TAG(entity, "B"))),
     {"mlr2:DES0200 = 'A'", "mlr2:DES0600 = 'B'", "mlr2:DES0500 ="},
     .settings = "MLRMapTerm role Verfasser author\nMLRMapTerm role éditeur editor"},
    {"languages",
     GENERAL(TAG(language, "http://id.loc.gov/vocabulary/iso639-2/fre") TAG(language, "pt_BR")
                 TAG(language, "GER") TAG(language, "joual")
                     TAG(title, "<string language='français'>T</string>")),
     {"mlr3:DES0500 = 'fra' | 'por-BR' | 'deu'", "mlr2:DES1200 = 'joual'", "mlr2:DES0100 = 'T'"},
     .note = "not a language tag"},
    {"a location with children, and a format that is an IRI",
     TECHNICAL(TAG(location, TAG(type, "URI") TAG(value, "http://example.org/a"))
                   TAG(format, "http://purl.org/NET/mediatypes/text/html")),
     {"mlr4:DES0100 = 'http://example.org/a'", "mlr3:DES0300 = 'text/html'"}},
    {"sizes that are no count of bytes",
     TECHNICAL(TAG(size, "0") TAG(size, "18Kbytes") "\n" TAG(size, "1,99 MB") TAG(format, "pdf")),
     {"mlr4:DES0200 =", "mlr2:DES0900 = 'pdf'"},
     .note = "2: technical/size: dropped: not a positive number of bytes: \"1,99 MB\""},
    {"an extension is not the LOM element inside it",
     GENERAL("<x:extra xmlns:x='urn:x'>" TAG(title, "no")
                 TAG(keyword, "never") "</x:extra>" TAG(title, "yes")),
     {"mlr2:DES0100 = 'yes'", "mlr2:DES0300 ="},
     .note = "general/extra: dropped: not a LOM element here: \"no never\""},
    {"XHTML in a text",
     TITLED("one<br/>two<p>th<i>ree</i></p>four"),
     {"mlr2:DES0100 = 'one two three four'"}},
    {"a second entry",
     GENERAL(TAG(identifier, TAG(entry, "a") TAG(entry, "b"))),
     {"mlr2:DES1000 = 'a'"},
     .note = "LOM allows only one here: \"b\""},
    {"a second role", LIFE_CYCLE(CONTRIBUTE("author", TERM(role, "editor"))),
     .note = "only the first role is read"},
    {"a note shows a term without its source", GENERAL(TAG(title, "T") TERM(structure, "linear")),
     .note = "general/structure: unmapped: the profile has no place for it: \"linear\""},
    {"an empty field of a form is no loss", GENERAL(TERM(structure, "")), .note = ""},
};

int test_lom_reading(void)
{
    return run_examples("LOM reading", examples, COUNT_OF(examples), NULL);
}
