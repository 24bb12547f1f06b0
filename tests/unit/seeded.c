/* The properties of the fuzz targets, on inputs from a fixed seed. */
#include <stdio.h>
#include <stdlib.h>

#include "amplify.h"
#include "properties.h"
#include "unit.h"

/* Each `$` is a place for a value. */
static const char *const templates[] = {
    "<lom><general><identifier><catalog>$</catalog><entry>$</entry></identifier>"
    "<title><string language='$'>$</string><string language='en'>$</string></title>"
    "<keyword><language>en$</language><string>$</string></keyword><language>$</language></general>"
    "<lifeCycle><contribute><role><value>author</value></role>"
    "<entity>BEGIN:VCARD\nVERSION:3.0\nFN:$\nN:$\nORG:$\nURL:$\nEMAIL:$@$\nEND:VCARD</entity>"
    "<entity>$</entity><date><dateTime>$</dateTime></date></contribute></lifeCycle>"
    "<technical><location>http://example.org/$</location><size>$</size><duration>$</duration>"
    "</technical><educational><typicalAgeRange>$</typicalAgeRange>"
    "<learningResourceType><source>$</source><value>$</value></learningResourceType></educational>"
    "<rights><description>$</description></rights><relation><kind>$</kind><resource><identifier>"
    "<catalog>DOI</catalog><entry>10.1/$</entry></identifier></resource></relation>"
    "<classification><taxonPath><source>$</source><taxon><id>$</id><entry>$</entry></taxon>"
    "</taxonPath></classification></lom>",

    "<OAI-PMH><ListRecords><record><header><identifier>$</identifier><datestamp>$</datestamp>"
    "</header><metadata><mods><titleInfo xml:lang='$'><title>$</title></titleInfo>"
    "<name valueURI='urn:$'><namePart>$</namePart><nameIdentifier type='gnd'>$</nameIdentifier>"
    "</name><identifier type='doi'>10.$</identifier><genre valueURI='$'>$</genre>"
    "<recordInfo><recordIdentifier>$</recordIdentifier></recordInfo></mods></metadata></record>"
    "<record><header><identifier>$</identifier></header><metadata>"
    "<lom><general><title>$</title></general></lom></metadata></record></ListRecords></OAI-PMH>",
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
        if (*at == '$') {
            buffer_add_text(&document, random_text(pool, 4));
        } else {
            buffer_add_char(&document, *at);
        }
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
        assert_null(convert_document((mlr_document_t){.bytes = xml}, "turtle").result.detail);
        assert_holds(property_of_document(*state, xml, strlen(xml), round), xml);
    }
}

static void any_damage_gives_an_error_or_valid_rdf(void **state)
{
    for (unsigned round = 0; round < 600; round++, apr_pool_clear(*state)) {
        char *xml = apr_pstrdup(*state, random_document(*state));
        size_t length = strlen(xml);
        if (round % 5 == 0) {
            length -= below(length);
        }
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

/* The rise of Linux's peak of resident memory. The peak never falls, which can hide only what the
 * earlier, harmless conversions needed. Under ASan it is mostly the sanitizer's own memory. */
static size_t resident_growth(void)
{
#ifdef __SANITIZE_ADDRESS__
    return 0;
#endif
    static size_t at_start;
    size_t peak = 0;
    char line[200];
    FILE *file = fopen("/proc/self/status", "r");
    assert_non_null(file);
    while (fgets(line, sizeof line, file)) {
        if (strncmp(line, "VmHWM:", strlen("VmHWM:")) == 0) {
            peak = 1024 * strtoul(line + strlen("VmHWM:"), NULL, 10);
        }
    }
    fclose(file);
    size_t growth = 0;
    if (peak > at_start) {
        growth = peak - at_start;
    }
    at_start = peak;
    return growth;
}

static void no_repetition_passes_the_budget(void **state)
{
    enum { CAPACITY = 300000 };
    for (unsigned round = 0; round < 400; round++, apr_pool_clear(*state)) {
        const char *start = random_document(*state);
        char *xml = memcpy(apr_palloc(*state, CAPACITY), start, strlen(start) + 1);
        size_t length = lengthen_a_value(xml, strlen(xml), CAPACITY, seed);
        length = repeat_an_element(xml, length, CAPACITY, seed);
        assert_holds(property_of_cost(*state, xml, length, round, resident_growth), start);
    }
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test_setup(any_values_give_valid_rdf, new_pool),
    cmocka_unit_test_setup(any_damage_gives_an_error_or_valid_rdf, new_pool),
    cmocka_unit_test_setup(any_text_is_a_vcard_or_a_name, new_pool),
    cmocka_unit_test_setup(any_text_gives_valid_values_or_none, new_pool),
    cmocka_unit_test_setup(no_repetition_passes_the_budget, new_pool),
};

REGISTER_TESTS(tests)
