/* The C library keeps what a thread has freed for that thread's next use. Left alone, each worker
 * would stay as large as the largest work that it ever did. */
#include "limits/memory.h"

#include <malloc.h>

enum { LARGE_DOCUMENT = 100 * 1000 };

static apr_status_t trim(void *unused)
{
    (void)unused;
    malloc_trim(0);
    return APR_SUCCESS;
}

void memory_give_back(request_rec *r)
{
    trim(NULL);
    apr_pool_cleanup_register(r->pool, NULL, trim, apr_pool_cleanup_null);
}

void memory_give_back_if_large(request_rec *r, size_t document_size)
{
    if (document_size > LARGE_DOCUMENT) {
        memory_give_back(r);
    }
}
