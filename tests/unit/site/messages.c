/* The table of messages: that it is whole, and how it is filled in. */
#include "site/wording/messages.h"

#include "unit.h"

/* The placeholders of each form of a message, such as "12" or "1|1". */
static const char *shape_of(const char *cell)
{
    buffer_t shape = buffer_make(test_pool());
    for (const char *at = cell; *at; at++) {
        if (*at == '{') {
            assert_true((at[1] == '1' || at[1] == '2') && at[2] == '}');
            buffer_add_char(&shape, at[1]);
        } else if (*at == '|') {
            buffer_add_char(&shape, '|');
        }
    }
    return buffer_text(&shape);
}

static void no_cell_is_missing_and_placeholders_agree(void **state)
{
    static const char *const rows[][SITE_LANGUAGES] = {
#define MESSAGE(name, ...) {__VA_ARGS__},
#define TERM(value, ...) {__VA_ARGS__},
#include "site/wording/messages.inc"
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        for (size_t language = 0; language < SITE_LANGUAGES; language++) {
            assert_true(rows[i][language] && *rows[i][language]);
            assert_text(shape_of(rows[i][language]), shape_of(rows[i][0]));
        }
    }
}

static void counts_take_their_language_s_plural(void **state)
{
    static const struct {
        size_t count;
        const char *words[SITE_LANGUAGES];
    } rows[] = {
        {0, {"0 records", "0 notice", "0 Datensätze", "0 registros"}},
        {1, {"1 record", "1 notice", "1 Datensatz", "1 registro"}},
        {12005,
         {"12,005 records", "12\u202F005 notices", "12.005 Datensätze", "12\u202F005 registros"}},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        for (site_language_t language = 0; language < SITE_LANGUAGES; language++) {
            assert_text(message_count(test_pool(), language, SAY_N_RECORDS, rows[i].count),
                        rows[i].words[language]);
        }
    }
}

static void an_argument_is_only_text(void **state)
{
    assert_text(message_with(test_pool(), site_language_of("en"), SAY_PAGE_OF, "{2}|%s", NULL),
                "Page {2}|%s of ");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(no_cell_is_missing_and_placeholders_agree),
    cmocka_unit_test(counts_take_their_language_s_plural),
    cmocka_unit_test(an_argument_is_only_text),
};

REGISTER_TESTS(tests)
