/* Runs the unit tests: all, or those whose names match the argument, such as "*encoding*". */
#include <stdlib.h>

#include "groups.h"

int main(int argc, char **argv)
{
    if (argc > 1) {
        cmocka_set_test_filter(argv[1]);
    }
    int failed = run_registered_tests();
    failed += test_seeded();
    if (failed > 0) {
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
