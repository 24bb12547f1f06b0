/* Runs a fuzz target's check() on each input that libFuzzer makes. */
#include "fuzz.h"

#include <apr_general.h>
#include <apr_strings.h>
#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    static apr_pool_t *pool;
    if (!pool) {
        apr_initialize();
        apr_pool_create(&pool, NULL);
        mlr_initialize();
    }
    const char *fault = check(pool, apr_pstrmemdup(pool, (const char *)bytes, length), length);
    if (fault) {
        fprintf(stderr, "%s\n", fault);
        abort();
    }
    apr_pool_clear(pool);
    return 0;
}
