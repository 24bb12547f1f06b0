/* One group of tests for each file. Each returns how many of its tests failed. */
#ifndef MLR_TESTS_GROUPS_H
#define MLR_TESTS_GROUPS_H

#include "unit.h"

int test_values(void);
int test_documents(void);
int test_lom_reading(void);
int test_lom_vcards(void);
int test_lom_names(void);
int test_lom_mlr(void);
int test_lom_profiles(void);
int test_dumb_down(void);
int test_mods(void);
int test_writing(void);
int test_negotiation(void);
int test_seeded(void);

#endif
