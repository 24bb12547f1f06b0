/* libFuzzer's entry point. A target defines check(), and a fault that it returns is a crash. */
#ifndef MLR_TESTS_FUZZ_H
#define MLR_TESTS_FUZZ_H

#include "../support/properties.h"

/* `text` is the input with a NUL after it. */
const char *check(apr_pool_t *pool, const char *text, size_t length);

/* A memory_meter_t that counts the pools' allocations, apart from the budget's own account. */
size_t checked_pool_growth(void);

#endif
