/* A pool hands out slices of large blocks, in which ASan sees no overrun. Linked with
 * --wrap=apr_palloc, this gives each of our allocations a block of its own. */
#include <apr_pools.h>
#include <malloc.h>
#include <stdlib.h>

#include "fuzz.h"

static size_t in_use;
static size_t at_start;
static size_t at_peak;

size_t checked_pool_growth(void)
{
    const size_t growth = at_peak - at_start;
    at_start = at_peak = in_use;
    return growth;
}

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
void *__wrap_apr_palloc(apr_pool_t *pool, apr_size_t size);

static apr_status_t free_block(void *block)
{
    in_use -= malloc_usable_size(block);
    free(block);
    return APR_SUCCESS;
}

void *__wrap_apr_palloc(apr_pool_t *pool, apr_size_t size)
{
    void *block = malloc(size);
    in_use += malloc_usable_size(block);
    if (in_use > at_peak) {
        at_peak = in_use;
    }
    apr_pool_cleanup_register(pool, block, free_block, apr_pool_cleanup_null);
    return block;
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
