/* ORCID, GND and ROR identifiers. The ORCIDs are those of ORCID's own examples. */
#include "unit.h"
#include "value/authority.h"

#define ORCID "https://orcid.org/0000-0002-1825-0097"

static void authority_iris(void **state)
{
    static const char *const rows[][3] = {
        {NULL, "http://www.ORCID.org/0000-0002-1825-0097/", ORCID},
        {NULL, "https\\://orcid.org/0000-0002-1825-0097", ORCID},
        {NULL, "ORCID: 0000 0002 1825 0097", ORCID},
        {NULL, "https://orcid.org/" ORCID, ORCID},
        {"ORCID", "0000000218250097", ORCID},
        {"orcid", "0000-0002-1694-233x", "https://orcid.org/0000-0002-1694-233X"},
        {"isni", "0000-0002-1825-0097", NULL},
        {"orcid", "0000-0002-1825-0098", NULL},
        {"orcid", "0000-0000-0000-0000", NULL},
        {"orcid", "0000-0002", NULL},
        {NULL, "https://example.org/orcid.org/0000-0002-1825-0097", NULL},
        {NULL, "http://d-nb.info/gnd/12345678x", "https://d-nb.info/gnd/12345678X"},
        {NULL, "(DE-588)1234567-8", "https://d-nb.info/gnd/1234567-8"},
        {"gnd", "12", NULL},
        {NULL, "ror.org/05DXPS055", "https://ror.org/05dxps055"},
        {NULL, "https://ror.org/about", NULL},
        {"ror", NULL, NULL},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(authority_iri_of(test_pool(), rows[i][0], rows[i][1]), rows[i][2]);
    }
    assert_text(authority_iri_of(test_pool(), NULL, ORCID), ORCID);
}

static void identifiers_are_no_names(void **state)
{
    assert_true(authority_is_identifier(ORCID));
    assert_true(authority_is_identifier("0000-0000-0000-0000"));
    assert_false(authority_is_identifier("Nerea Olmos"));
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(authority_iris),
    cmocka_unit_test(identifiers_are_no_names),
};

REGISTER_TESTS(tests)
