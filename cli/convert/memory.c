/* Ends the command with a message when a pool can get no more memory. */
#include "memory.h"

#include <apr_general.h>
#include <stdio.h>
#include <unistd.h>

#include "arguments.h"
#include "progress.h"

/* How much of the memory that pools give up is kept for the next record. */
enum { MAX_KEPT_FREE = 4 * 1024 * 1024 };

/* Has the type of APR's abort function. It skips the exit handlers, which might ask for memory
 * again; the output has been flushed as it was written. */
static _Noreturn int exit_out_of_memory(int status)
{
    (void)status;
    progress_erase_any();
    fputs(PROGRAM ": out of memory\n", stderr);
    _exit(STATUS_INPUT_FAILED);
}

/* The pools below this one inherit both settings. */
apr_pool_t *memory_create_root_pool(void)
{
    apr_pool_t *pool = NULL;
    if (apr_initialize() != APR_SUCCESS ||
        apr_pool_create_ex(&pool, NULL, exit_out_of_memory, NULL) != APR_SUCCESS) {
        exit_out_of_memory(APR_ENOMEM);
    }
    apr_allocator_t *allocator = apr_pool_allocator_get(pool);
    if (allocator) {
        apr_allocator_max_free_set(allocator, MAX_KEPT_FREE);
    }
    return pool;
}
