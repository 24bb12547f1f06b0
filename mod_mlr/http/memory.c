/* The C library keeps what a thread has freed for that thread's next use. Left alone, each worker
 * would stay as large as the largest work that it ever did. */
#include "http/memory.h"

#include <malloc.h>

void memory_give_back(void)
{
    malloc_trim(0);
}

static apr_status_t give_back(void *unused)
{
    (void)unused;
    memory_give_back();
    return APR_SUCCESS;
}

void memory_give_back_after(request_rec *r)
{
    apr_pool_cleanup_register(r->pool, NULL, give_back, apr_pool_cleanup_null);
}
