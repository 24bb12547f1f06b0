/* Entities that were escaped twice. */
#include "value/markup.h"
#include "unit.h"

static void entities_are_resolved(void **state)
{
    static const char *const rows[][2] = {
        {"l&apos;&eacute;cole", "l'école"},
        {"a&#xD;&#10;b&#1;", "a\r\nb "},
        {"R&amp;D &amp;amp;eacute;", "R&D é"},
        {"d&#146;or &thetasym; &#x1F33F;", "d’or ϑ 🌿"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(markup_resolve_entities(test_pool(), rows[i][0]), rows[i][1]);
    }
}

static void other_ampersands_stay(void **state)
{
    static const char *const texts[] = {"R&D;", "a & b&", "&eacute",
                                        "&#0;&#xD800;&#;&#99999999999;", NULL};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_ptr_equal(markup_resolve_entities(test_pool(), texts[i]), texts[i]);
    }
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(entities_are_resolved),
    cmocka_unit_test(other_ampersands_stay),
};

REGISTER_TESTS(tests)
