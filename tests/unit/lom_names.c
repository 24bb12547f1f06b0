/* The IRIs of resources and agents. They are a promise to every store that has loaded them.
 * The UUIDs were worked out with Python's uuid module. */
#include "groups.h"
#include "records.h"

#define RESOURCE "mlr8:DES0200"
#define AGENT "mlr5:DES1800"
#define EMPLOYER AGENT "/mlr9:DES1100"
#define ADA "N:Roy;Ada\nFN:Ada Roy\n"
#define MAIL "EMAIL:ada@example.org\n"
#define WORK_MAIL "EMAIL;TYPE=WORK:ada@example.org\n"
#define PINE "ORG:Pine School\n"
#define OF_MAIL_AND_NAME "<urn:uuid:bb9a0959-79fa-3327-aec4-dc64e5744896>"
#define OF_MAIL_AND_ORG "<urn:uuid:c671ca69-fae7-3e01-bb76-15cbfef76150>"
#define OF_MAIL "<urn:uuid:9262b79c-f2da-5326-bb75-7eabd169084d>"
#define OF_ORG "<urn:uuid:394fbdef-ec98-345c-aaaf-c3e836548be8>"

static const example_t examples[] = {
    {"the first global identifier",
     LOM(TAG(technical, TAG(location, "http://example.org/l")) TAG(
         general, IDENTIFIER("c", "1") IDENTIFIER("URI", "urn:x:1") IDENTIFIER("URI", "urn:x:2"))),
     {RESOURCE " = <urn:x:1>", "mlr3:DES0400 = <urn:x:1> | <urn:x:2>", "mlr2:DES1000 = 'c|1'"}},
    {"catalogs that make IRIs",
     GENERAL(IDENTIFIER("ISBN", "0-00-000000-0") IDENTIFIER("issn", "0000-0019")
                 IDENTIFIER("DOI", "10.5555/a#b") IDENTIFIER("hdl", "1/2")
                     IDENTIFIER("UUID", "00000000-0000-4000-8000-00000000000A")),
     {"mlr3:DES0400 = <urn:isbn:0-00-000000-0> | <urn:issn:0000-0019> | <https://doi.org/10.5555/a%23b> | "
      "<https://hdl.handle.net/1/2> | <urn:uuid:00000000-0000-4000-8000-00000000000a>"}},
    {"else the first location that is an IRI",
     TECHNICAL(TAG(location, "a.html") TAG(location, "http://localhost/a")
                   TAG(location, "www.example.org/a b")),
     {RESOURCE " = <http://www.example.org/a%20b>"}},
    {"never a local identifier",
     GENERAL(IDENTIFIER("NULL", "1")),
     {RESOURCE " = <" URL "#resource>"}},
    {"labels before a DOI or a handle",
     GENERAL(IDENTIFIER("DOI", "doi:10.5555/a") IDENTIFIER("Handle", "hdl:1/2")),
     {"mlr3:DES0400 = <https://doi.org/10.5555/a> | <https://hdl.handle.net/1/2>"}},
    {"the resource is not its own publisher",
     LOM(TAG(technical, TAG(location, "http://a.example/")) TAG(
         lifeCycle, CONTRIBUTE("publisher", TAG(entity, VCARD(PINE "URL:http://a.example/"))))),
     {RESOURCE " = <http://a.example/>", AGENT " = _"},
     .note = "URL is the resource's"},
    {"two names under one URL are noted, and both credited",
     AUTHOR(VCARD(ADA "URL:http://a.example/") "\n" VCARD("FN:Luc\nURL:http://a.example/")),
     {"dc:creator = 'Ada Roy; Luc'"},
     .note = "merged with an agent of another name",
     .profile = "dc"},
    {"the FOAF URL",
     AUTHOR(
         VCARD(ADA "URL;TYPE=PREF:http://a.example/p\ni.URL:http://a.example/f\ni.X-ABLabel:FOAF")),
     {AGENT " = <http://a.example/f>"}},
    {"the preferred URL",
     AUTHOR(VCARD(ADA "URL:http://a.example/1\nURL;TYPE=PREF:http://a.example/p")),
     {AGENT " = <http://a.example/p>"}},
    {"the first URL that is not at work",
     AUTHOR(VCARD(ADA MAIL "URL;TYPE=WORK:http://a.example/w\nURL:http://a.example/1")),
     {AGENT " = <http://a.example/1>", EMPLOYER " = <http://a.example/w>"}},
    {"mail-name-uuid",
     AUTHOR(VCARD(ADA MAIL)),
     {AGENT " = " OF_MAIL_AND_NAME, AGENT "/mlr9:DES0100 = 'cn=Ada Roy,mail=ada@example.org'"}},
    {"UUID-3 hashes backslash escapes",
     AUTHOR(VCARD("FN:Zoé D’Arc 😀\n" MAIL)),
     {AGENT " = <urn:uuid:b394cd0b-7379-3539-a948-0e3408420199>"}},
    {"hashes outlast MLRContactDetails Off",
     AUTHOR(VCARD(ADA MAIL)),
     {AGENT " = " OF_MAIL_AND_NAME},
     .settings = "MLRContactDetails Off"},
    {"mail-name-uuid of an employer",
     AUTHOR(VCARD(ADA PINE WORK_MAIL)),
     {AGENT " = _", EMPLOYER " = " OF_MAIL_AND_ORG}},
    {"mail-name-uuid of an organisation", AUTHOR(VCARD(PINE MAIL)), {AGENT " = " OF_MAIL_AND_ORG}},
    {"mail-uuid",
     AUTHOR(VCARD(ADA MAIL)),
     {AGENT " = " OF_MAIL},
     .settings = "MLRIdentity mail-uuid"},
    {"mail-uuid of an employer",
     AUTHOR(VCARD(ADA WORK_MAIL)),
     {EMPLOYER " = " OF_MAIL},
     .settings = "MLRIdentity mail-uuid"},
    {"mail-uuid of an organisation",
     AUTHOR(VCARD(PINE MAIL)),
     {AGENT " = " OF_MAIL},
     .settings = "MLRIdentity mail-uuid"},
    {"mail-iso-uuid",
     AUTHOR(VCARD(ADA MAIL)),
     {AGENT " = <urn:uuid:3a5a2e21-4e02-57e9-ad28-b12242534a1e>"},
     .settings = "MLRIdentity mail-iso-uuid"},
    {"mail-url",
     AUTHOR(VCARD(ADA MAIL)),
     {AGENT " = <mailto:ada@example.org>"},
     .settings = "MLRIdentity mail-url"},
    {"mail-url of an employer",
     AUTHOR(VCARD(ADA WORK_MAIL)),
     {EMPLOYER " = <mailto:ada@example.org>"},
     .settings = "MLRIdentity mail-url"},
    {"mail-url of an organisation",
     AUTHOR(VCARD(PINE MAIL)),
     {AGENT " = <mailto:ada@example.org>"},
     .settings = "MLRIdentity mail-url"},
    {"org-uuid", AUTHOR(VCARD(PINE)), {AGENT " = " OF_ORG}},
    {"name-uuid",
     AUTHOR(VCARD(ADA)),
     {AGENT " = <urn:uuid:1119a9d9-2c92-321f-8601-0c63fe74fc90>"},
     .settings = "MLRIdentity +name-uuid"},
    {"name-uuid of an organisation",
     AUTHOR(VCARD("KIND:org\nFN:Pine School")),
     {AGENT " = <urn:uuid:02f3e4c9-734c-3490-b122-afb025096479>"},
     .settings = "MLRIdentity name-uuid"},
    {"the table's order decides, not the directive's",
     AUTHOR(VCARD(ADA MAIL)),
     {AGENT " = " OF_MAIL},
     .settings = "MLRIdentity name-uuid mail-url mail-uuid"},
    {"a strategy taken away",
     AUTHOR(VCARD(PINE)),
     {AGENT " = _"},
     .settings = "MLRIdentity -org-uuid"},
    {"None",
     AUTHOR(VCARD(ADA MAIL PINE)),
     {AGENT " = _", EMPLOYER " = _"},
     .settings = "MLRIdentity None"},
};

static void random_uuid_names_every_node_anew(void **state)
{
    mlr_options_t *options = mlr_options_new(test_pool());
    assert_null(configure(options, "MLRIdentity random-uuid"));
    const mlr_document_t document = {.bytes = AUTHOR(VCARD(ADA PINE)), .options = options};
    const converted_t first = convert_document(document, "nquads");
    assert_contains(triples_at(test_pool(), &first.triples, EMPLOYER), "<urn:uuid:");
    assert_null(strstr(first.output, "_:"));
    assert_string_not_equal(first.output, convert_document(document, "nquads").output);
}

int test_lom_names(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(random_uuid_names_every_node_anew)};
    return run_examples("names", examples, COUNT_OF(examples), NULL) +
           cmocka_run_group_tests(tests, NULL, NULL);
}
