/* The properties of the fuzz targets, on inputs from a fixed seed. */
#include <stdlib.h>

#include "groups.h"
#include "properties.h"
#include "records.h"

/* Each `$` is a place for a value. */
static const char *const templates[] = {
    LOM(TAG(general, IDENTIFIER("$", "$") TAG(title, "<string language='$'>$</string>" STRING(
                                                         en, "$")) TAG(language, "$"))
            TAG(lifeCycle,
                CONTRIBUTE("author", TAG(entity, VCARD("FN:$\nN:$\nORG:$\nURL:$\nEMAIL:$@$"))
                                         TAG(entity, "$") DATE("$")))
                TAG(technical,
                    TAG(location, "http://example.org/$") TAG(size, "$") TAG(duration, "$"))
                    TAG(educational, TAG(typicalAgeRange, "$") TERM(learningResourceType, "$"))
                        TAG(rights, TAG(description, "$"))
                            TAG(relation, TAG(resource, IDENTIFIER("DOI", "10.1/$")))),
    OAI_PAGE(OAI_RECORD(
        "$",
        MODS("<titleInfo xml:lang='$'>" TAG(title, "$") "</titleInfo><name valueURI='urn:$'>" TAG(
            namePart,
            "$") "<nameIdentifier type='gnd'>$</nameIdentifier></name>"
                 "<identifier type='doi'>10.$</identifier><genre valueURI='$'>$</genre>" TAG(
                     recordInfo, TAG(recordIdentifier, "$")))) OAI_RECORD("$", TITLED("$"))),
};

static const char *const pieces[] = {
    "a",         "Roy",
    " ",         "\n",
    "\t",        "&#13;",
    "\"",        "\"\"\"",
    "\\",        "\\n",
    "&lt;",      "]]&gt;",
    "&amp;",     "%",
    "%2",        "%20",
    "é",         "e\xCC\x81",
    "😀",         "\xE2\x80\xA8",
    "\xC2\x85",  "\001",
    "#",         "?",
    "/",         "/../",
    ".",         ":",
    ";",         ",",
    "=",         "@",
    "[",         "{",
    "-",         "_",
    "http://",   "www.",
    "urn:",      "dc:",
    "en",        "fre",
    "0",         "12",
    "31",        "2012",
    "2012-01-",  "T10",
    "Z",         "+01",
    "P",         "PT",
    "1H",        "5S",
    " min",      "BEGIN:VCARD",
    "END:VCARD", "\nFN;QUOTED-PRINTABLE:=FF=00",
    "\nGEO:1;",  " EMAIL:",
};

static unsigned short seed[3] = {19, 7, 88};

static size_t below(size_t limit)
{
    return (size_t)nrand48(seed) % limit;
}

static const char *random_text(apr_pool_t *pool, size_t most_pieces)
{
    const char *text = "";
    for (size_t count = below(most_pieces + 1); count > 0; count--) {
        text = apr_pstrcat(pool, text, pieces[below(COUNT_OF(pieces))], NULL);
    }
    return text;
}

static const char *random_document(apr_pool_t *pool)
{
    buffer_t document = buffer_make(pool);
    for (const char *at = templates[below(COUNT_OF(templates))]; *at; at++) {
        buffer_add_text(&document, *at == '$' ? random_text(pool, 4) : (const char[]){*at, '\0'});
    }
    return buffer_text(&document);
}

static void assert_holds(const char *fault, const char *input)
{
    if (fault) {
        fail_msg("%s, for:\n%s", fault, input);
    }
}

static int new_pool(void **state)
{
    return apr_pool_create((apr_pool_t **)state, test_pool());
}

static void any_values_give_valid_rdf(void **state)
{
    for (unsigned round = 0; round < 600; round++, apr_pool_clear(*state)) {
        const char *xml = random_document(*state);
        assert_null(convert_document((mlr_document_t){.bytes = xml}, "turtle").result.error);
        assert_holds(property_of_document(*state, xml, strlen(xml), round), xml);
    }
}

static void any_damage_gives_an_error_or_valid_rdf(void **state)
{
    for (unsigned round = 0; round < 600; round++, apr_pool_clear(*state)) {
        char *xml = apr_pstrdup(*state, random_document(*state));
        const size_t length = strlen(xml) - (round % 5 ? 0 : below(strlen(xml)));
        xml[below(length)] = (char)below(256);
        assert_holds(property_of_document(*state, xml, length, round), xml);
    }
}

static void any_text_is_a_vcard_or_a_name(void **state)
{
    for (unsigned round = 0; round < 1000; round++, apr_pool_clear(*state)) {
        const char *text = apr_pstrcat(*state, "BEGIN:VCARD", random_text(*state, 12), NULL);
        assert_holds(property_of_vcard(*state, text), text);
    }
}

static void any_text_gives_valid_values_or_none(void **state)
{
    for (unsigned round = 0; round < 100000; round++, apr_pool_clear(*state)) {
        const char *text = random_text(*state, 6);
        assert_holds(property_of_value(*state, text), text);
    }
}

int test_seeded(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(any_values_give_valid_rdf, new_pool),
        cmocka_unit_test_setup(any_damage_gives_an_error_or_valid_rdf, new_pool),
        cmocka_unit_test_setup(any_text_is_a_vcard_or_a_name, new_pool),
        cmocka_unit_test_setup(any_text_gives_valid_values_or_none, new_pool),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
