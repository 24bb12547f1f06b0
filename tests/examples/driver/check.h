/* Converts an example's input, and compares the result with what the example expects. */
#ifndef MLR_TESTS_CHECK_H
#define MLR_TESTS_CHECK_H

#include "example.h"

/* Returns a line "file:line: cause" for each thing that is wrong, or NULL if the example holds. */
const char *example_check(const example_t *example);

#endif
