/* The one group of tests that has an entry of its own. The others use REGISTER_TESTS(). */
#ifndef MLR_TESTS_GROUPS_H
#define MLR_TESTS_GROUPS_H

#include "unit.h"

/* Returns how many of its tests failed. */
int test_seeded(void);

#endif
