/* Makes every allocation in the process either succeed or end the command with a message. */
#include "memory.h"

#include <apr_general.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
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

/* A library that runs out of memory may report that as a fault of the document, or not survive it.
 * So the command defines malloc(), calloc() and realloc() for all its libraries, and calls the C
 * library's from them. A sanitizer replaces those functions itself. */
#ifndef SANITIZED
static struct {
    void *(*malloc)(size_t);
    void *(*calloc)(size_t, size_t);
    void *(*realloc)(void *, size_t);
} libc;

/* The process's first allocation finds all three. It comes before any second thread, so no thread
 * ever sees them change. */
static void find_libc_functions(void)
{
    static volatile bool has_begun;
    if (!has_begun) {
        has_begun = true;
        *(void **)&libc.malloc = dlsym(RTLD_NEXT, "malloc");
        *(void **)&libc.calloc = dlsym(RTLD_NEXT, "calloc");
        *(void **)&libc.realloc = dlsym(RTLD_NEXT, "realloc");
    }
}

/* A request for no bytes may give NULL without having failed. */
static void *checked(void *block, bool is_needed)
{
    if (!block && is_needed) {
        exit_out_of_memory(APR_ENOMEM);
    }
    return block;
}

void *malloc(size_t size)
{
    find_libc_functions();
    return checked(libc.malloc(size), size > 0);
}

void *calloc(size_t nmemb, size_t size)
{
    find_libc_functions();
    /* Before glibc 2.34, dlsym() calls calloc(), and does without if that fails. */
    if (!libc.calloc) {
        return NULL;
    }
    return checked(libc.calloc(nmemb, size), nmemb > 0 && size > 0);
}

void *realloc(void *ptr, size_t size)
{
    find_libc_functions();
    return checked(libc.realloc(ptr, size), size > 0);
}
#endif

/* APR may map its memory without malloc(). The pools below this one inherit both settings. */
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
