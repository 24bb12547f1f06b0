/* Runs the unit tests: all, or those whose names match the argument, such as "*vCard*". */
#include "groups.h"

int main(int count, char **words)
{
    static int (*const groups[])(void) = {
        test_values,    test_documents, test_lom_reading,  test_lom_vcards,
        test_lom_names, test_lom_mlr,   test_lom_profiles, test_dumb_down,
        test_mods,      test_writing,   test_negotiation,  test_seeded,
    };
    if (count > 1) {
        cmocka_set_test_filter(words[1]);
    }
    int failed = 0;
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        failed += groups[i]();
    }
    return failed > 0;
}
