/* vCards as records hold them, and whom each part of a card belongs to. */
#include "groups.h"
#include "records.h"

#define AGENT "mlr5:DES1800"
#define EMPLOYER AGENT "/mlr9:DES1100"
#define IS_ADA                                                                                     \
    AGENT "/mlr9:DES0800 = 'Ada Roy'", AGENT "/mlr9:DES0300 = 'Roy'",                              \
        AGENT "/mlr9:DES0900 = 'ada@example.org'"
#define PRIVATE_CARD                                                                               \
    AUTHOR(VCARD(                                                                                  \
        "N:Roy;Ada\nFN:Ada Roy (secret@example.org)\nORG:Pine School\nEMAIL:secret@example.org\n"  \
        "EMAIL;TYPE=WORK:secret@pine.example\nTEL;TYPE=WORK:secret\nX-SKYPE:secret\n"              \
        "ADR;TYPE=WORK:;;secret\nURL:mailto:secret@example.org"))

static const example_t examples[] = {
    {"a plain name",
     AUTHOR("Roy,\n Ada"),
     {AGENT "/rdf:type = mlr1:RC0003", AGENT "/mlr9:DES0200 = 'Roy, Ada'"},
     .note = "not a vCard, read as a name"},
    {"one line, with spaces",
     AUTHOR("BEGIN:VCARD VERSION:3.0 N:Roy;Ada FN:Ada Roy EMAIL:ada@example.org END:VCARD"),
     {IS_ADA},
     .note = "a vCard without line breaks"},
    {"one line, with backslashes",
     AUTHOR("BEGIN:VCARD\\nN:Roy;Ada\\nFN:Ada Roy\\nEMAIL:ada@example.orgEND:VCARD"),
     {IS_ADA}},
    {"one line, with nothing between",
     AUTHOR("BEGIN:VCARDVERSION:3.0N:Roy;AdaFN:Ada RoyEMAIL;INTERNET:ada@example.orgEND:VCARD"),
     {IS_ADA}},
    {"every line indented",
     AUTHOR("\n  BEGIN:VCARD\n  N:Roy;Ada\n  FN:Ada Roy\n    EMAIL:ada@example.org\n  END:VCARD\n"),
     {IS_ADA},
     .note = ""},
    {"folded", AUTHOR(VCARD("N:Roy;Ada\nFN:Ada R\n oy\nEMAIL:ada@exa\n\tmple.org")), {IS_ADA}},
    {"lower case, blank lines, empty properties, no VERSION and no END",
     AUTHOR("begin:vcard\n\nn:Roy;Ada\norg:\ntel:\n\nfn:Ada Roy\nemail:ada@example.org"),
     {IS_ADA, EMPLOYER " ="}},
    {"parameters, and VERSION last",
     AUTHOR(
         "BEGIN:VCARD\nFN;CHARSET=UTF-8;LANGUAGE=fr:Ada Roy\nN:Roy;Ada\nEMAIL:ada@example.org\nVERSION:3.0\nEND:VCARD"),
     {IS_ADA}},
    {"bare types",
     AUTHOR(VCARD("N:Roy\nTEL;WORK;VOICE:555 0100\nTEL;HOME:555 0101\nTEL;WORK;FAX:555 0102")),
     {AGENT "/mlr9:DES1000 = '555 0100'"}},
    {"quoted-printable",
     AUTHOR(VCARD("FN;ENCODING=QUOTED-PRINTABLE;CHARSET=ISO-8859-1:Zo=E9=\n=20Roy=01=00.")),
     {"mlr2:DES0200 = 'Zoé Roy .'"}},
    {"escapes",
     AUTHOR(VCARD("FN:Roy\\, Ada\nN:Roy\\;Lee;Ada")),
     {"mlr2:DES0200 = 'Roy, Ada'", AGENT "/mlr9:DES0300 = 'Roy;Lee'"}},
    {"no content", AUTHOR(VCARD("N:;;;;\nFN:")), {AGENT " ="}, .note = "a vCard that names nobody"},
    {"a damaged card is no name", AUTHOR("BEGIN:CARD X:y END:VCARD"), {"mlr2:DES0200 ="}},
    {"two cards in one entity",
     AUTHOR(VCARD("FN:A") "\n" VCARD("FN:B")),
     {"mlr2:DES0200 = 'A' | 'B'"}},
    {"the name is composed from N",
     AUTHOR(VCARD("N:Roy;Ada;May;Dr;Jr")),
     {"mlr2:DES0200 = 'Dr Ada May Roy Jr'"}},
    {"or is ORG",
     AUTHOR(VCARD("N:;;;;\nORG:Pine School")),
     {"mlr2:DES0200 = 'Pine School'", AGENT "/rdf:type = mlr9:RC0002"}},
    {"KIND decides", AUTHOR(VCARD("KIND:org\nN:Pine\nFN:Pine")), {AGENT "/rdf:type = mlr9:RC0002"}},
    {"work details are the employer's",
     AUTHOR(VCARD(
         "N:Roy\nORG:Pine School\nEMAIL;TYPE=WORK:desk@pine.example\nURL:http://pine.example/\n"
         "ADR;TYPE=WORK:;;1 Elm St;Elmton;;;Canada")),
     {AGENT " = _", EMPLOYER " = <http://pine.example/>",
      EMPLOYER "/mlr9:DES0900 = 'desk@pine.example'",
      EMPLOYER "/mlr9:DES1300/mlr9:DES1700 = '1 Elm St\nElmton\nCanada'", AGENT "/mlr9:DES0900 ="}},
    {"without an employer a work email stays",
     AUTHOR(VCARD("N:Roy\nEMAIL;TYPE=WORK:desk@pine.example")),
     {AGENT " = _", AGENT "/mlr9:DES0900 = 'desk@pine.example'", EMPLOYER " ="}},
    {"a person's name beside ORG merges with no colleague",
     AUTHOR(VCARD("FN:Ada Roy\nORG:Pine School\nURL:http://pine.example/")),
     {AGENT " = _", AGENT "/mlr9:DES0200 = 'Ada Roy'", AGENT "/mlr9:DES1200 = 'Pine School'"}},
    {"an organisation's position",
     AUTHOR(VCARD("ORG:Pine School\nGEO:45.5;-73.6")),
     {"mlr9:DES1500 = '45.5'^^xsd:float", "mlr9:DES1400 = '-73.6'^^xsd:float"}},
    {"a position that overflows a float",
     AUTHOR(VCARD("ORG:Pine School\nGEO:45.5;1000000000000000000000000000000000000000")),
     .note = "GEO is not two numbers"},
    {"a converter's last letter",
     AUTHOR(VCARD("FN;CHARSET=windows-1258;QUOTED-PRINTABLE:Nguy=EAn Lan")),
     {"mlr2:DES0200 = 'Nguyên Lan'"}},
    {"a detail that nobody takes is noted", AUTHOR(VCARD("N:Roy\nTEL;TYPE=CELL:555 0100")),
     .note = "only a vCard's WORK telephones are mapped: \"555 0100\""},
    {"and so is one that the profile lacks", AUTHOR(VCARD("N:Roy\nTEL;TYPE=WORK:555 0100")),
     .note = "no place for this contact detail", .profile = "schema"},
    {"contact details are published by default",
     PRIVATE_CARD,
     {AGENT "/mlr9:DES0900 = 'secret@example.org'", AGENT "/mlr9:DES0600 = 'secret'"}},
    {"MLRContactDetails Off holds in every profile",
     PRIVATE_CARD,
     {"mlr2:DES0200 = 'Ada Roy'"},
     .settings = "MLRContactDetails Off\nMLRIdentity +mail-url",
     .hides = "secret"},
    {"and rules out mail-url",
     PRIVATE_CARD,
     {AGENT " = _"},
     .settings = "MLRContactDetails Off\nMLRIdentity mail-url",
     .hides = "secret"},
};

int test_lom_vcards(void)
{
    return run_examples("vCards", examples, COUNT_OF(examples), NULL);
}
