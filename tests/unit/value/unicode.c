/* Normalisation and folding, and the words that rest on them. */
#include "util/unicode.h"
#include "unit.h"
#include "util/buffer.h"
#include "value/lexicon.h"

static void nfc_composes_and_orders(void **state)
{
    static const char *const rows[][2] = {
        {"Mare\u0301es", "Mar\u00E9es"},  {"a\u0302\u0323", "\u1EAD"},
        {"\u00E2\u0323", "\u1EAD"},       {"\u212B", "\u00C5"},
        {"\u1112\u1161\u11AB", "\uD55C"}, {"\u304B\u3099", "\u304C"},
        {"\u0958", "\u0915\u093C"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(unicode_nfc(test_pool(), rows[i][0]), rows[i][1]);
    }
}

static void nfc_returns_what_needs_no_change(void **state)
{
    static const char *const texts[] = {"",        "Marées",      "Ελληνικά 苔 한",
                                        "x\u0301", "e\u0301\xFF", NULL};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_ptr_equal(unicode_nfc(test_pool(), texts[i]), texts[i]);
    }
}

static void nfc_keeps_a_long_run_of_marks(void **state)
{
    buffer_t text = buffer_make(test_pool());
    buffer_add_char(&text, 'x');
    for (int i = 0; i < 200000; i++) {
        buffer_add_text(&text, "\u0301\u0323");
    }
    const char *normal = unicode_nfc(test_pool(), buffer_text(&text));
    assert_int_equal(strlen(normal), text.length);
    assert_memory_equal(normal, "x\u0323\u0323", 5);
}

static void nfc_composes_all_of_a_long_text(void **state)
{
    buffer_t text = buffer_make(test_pool());
    buffer_t normal = buffer_make(test_pool());
    for (int i = 0; i < 1000; i++) {
        buffer_add_text(&text, "e\u0301\u1112\u1161\u11AB");
        buffer_add_text(&normal, "\u00E9\uD55C");
    }
    assert_text(unicode_nfc(test_pool(), buffer_text(&text)), buffer_text(&normal));
}

static void spaces_and_folding(void **state)
{
    const char *plain = "a b";
    assert_ptr_equal(unicode_plain_spaces(test_pool(), plain), plain);
    assert_text(unicode_plain_spaces(test_pool(), "é\u00A0b\u202Fc\u2007"), "é b c ");
    assert_text(unicode_fold(test_pool(), "ÉCOLE Straße Œuvre Łódź e\u0301 Ά"),
                "ecole strasse oeuvre lodz e α");
    assert_text(unicode_fold(test_pool(), "Ａ\uFB01 Ðİ so\u00ADft שָׁלוֹם"), "afi di soft שלום");
    assert_text(unicode_fold(test_pool(), "\u304C हिन्दी"), "\u304B\u3099 हिन्दी");
    assert_int_equal(strlen(unicode_fold(test_pool(), "\uFDFA")), 33);
    assert_text(unicode_fold(test_pool(), ""), "");
}

static void every_lexicon_holds_its_words(void **state)
{
    assert_text(lexicon_first_fault(), NULL);
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(nfc_composes_and_orders),
    cmocka_unit_test(nfc_returns_what_needs_no_change),
    cmocka_unit_test(nfc_keeps_a_long_run_of_marks),
    cmocka_unit_test(nfc_composes_all_of_a_long_text),
    cmocka_unit_test(spaces_and_folding),
    cmocka_unit_test(every_lexicon_holds_its_words),
};

REGISTER_TESTS(tests)
