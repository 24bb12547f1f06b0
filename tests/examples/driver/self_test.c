/* The driver must fail an example that is wrong or malformed, or the examples prove nothing. */
#include "check.h"
#include "unit.h"

static const char *faults_of(const char *text)
{
    const example_list_t examples = examples_parse(test_pool(), "a.txt", text);
    return example_check(LIST_FIRST(&examples));
}

static void a_malformed_example_fails(void **state)
{
    static const char *const rows[][2] = {
        {"Only prose.\n", "a.txt:1: malformed"},
        {"===\n--- input\n<a/>\n--- expect\nno record\n", "its rule"},
        {"--- input\n<a/>\n--- expect\nno record\n", "its rule"},
        {"=== R\n--- expect\nno record\n", "has no input"},
        {"=== R\n--- input\n<a/>\n", "expects nothing"},
        {"=== R\n--- input\n<a/>\n--- expect\n\n", "a.txt:4: malformed"},
        {"=== R\n--- input\n<a/>\n--- expect\nno record\n--- input\n", "a.txt:6: malformed"},
        {"=== R\n--- settings\nMLRNone x\n--- input\n<a/>\n--- expect\nno record\n", "a.txt:3"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_contains(faults_of(rows[i][0]), rows[i][1]);
    }
}

static void a_false_expectation_fails_with_its_line(void **state)
{
    static const char start[] = "=== R\n"
                                "--- input\n"
                                "<lom><general><title>Tides</title><odd>x</odd></general></lom>\n"
                                "--- expect\n";
    static const char *const lines[] = {
        "mlr2:DES0100 = 'Moon'",
        "mlr2:DES0100 =",
        "mrl2:DES0100 =",
        "mlr2:DES0100",
        "note: even",
        "no note: odd",
        "no notes",
        "hidden: Tides",
        "error: line",
        "no record",
        "--- expect vivo\ndct:title =",
        "--- expect none\ndct:title =",
    };
    const char *sound = apr_pstrcat(test_pool(), start, "mlr2:DES0100 = 'Tides'\n", NULL);
    assert_text(faults_of(sound), NULL);
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        assert_contains(faults_of(apr_pstrcat(test_pool(), sound, lines[i], NULL)), "a.txt:6: ");
    }
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(a_malformed_example_fails),
    cmocka_unit_test(a_false_expectation_fails_with_its_line),
};

REGISTER_TESTS(tests)
