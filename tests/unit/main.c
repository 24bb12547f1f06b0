/* Runs the unit tests: all, or those whose names match the argument, such as "*encoding*". */
#include <stdlib.h>

#include "unit.h"

int main(int argc, char **argv)
{
    if (argc > 1) {
        cmocka_set_test_filter(argv[1]);
    }
    if (run_registered_tests() > 0) {
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
