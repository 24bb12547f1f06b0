/* The command's memory. When that runs out, the command says so and exits. */
#ifndef MLR_CLI_MEMORY_H
#define MLR_CLI_MEMORY_H

#include <apr_pools.h>

/* Initialises APR, and returns the pool that all others are to descend from. */
apr_pool_t *memory_create_root_pool(void);

#endif
