/* Finds out whether a ZIP file's names would be too slow for libzip to list. */
#ifndef MLR_PACKAGE_CHAINS_H
#define MLR_PACKAGE_CHAINS_H

#include <apr_pools.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t *lengths;
    size_t count; /* a power of two, and no more than libzip has */
    uint64_t steps;
} chains_t;

chains_t chains_make(apr_pool_t *pool, uint64_t members);

/* The extra fields follow the name, as in an entry of the directory. */
void chains_add_member(chains_t *chains, const char *name, size_t name_length, size_t extra_length);

bool chains_are_too_long(const chains_t *chains, uint64_t members);

#endif
