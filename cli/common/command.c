/* A process has one name and one terminal, so their state is this file's. */
#include "command.h"

#include <apr_general.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "mlr.h"

/* Returns to the start of the line, and erases it (ECMA-48, 8.3.41). */
#define ERASE_LINE "\r\033[K"

/* How much of the memory that pools give up is kept for the next record. */
enum { MAX_KEPT_FREE = 4 * 1024 * 1024 };

enum { EXIT_WRONG_USAGE = 2 };

static const char *program;
static atomic_bool is_progress_shown; /* any thread may run out of memory, and erase it */

/* Has the type of APR's abort function. It skips the exit handlers, which might ask for memory
 * again; the output has been flushed as it was written. */
static _Noreturn int exit_out_of_memory(int status)
{
    (void)status;
    progress_erase();
    fprintf(stderr, "%s: out of memory\n", program);
    _exit(EXIT_FAILURE);
}

/* The pools below this one inherit both settings. */
apr_pool_t *command_begin(const char *name)
{
    program = name;
    apr_pool_t *pool = NULL;
    if (apr_initialize() != APR_SUCCESS || atexit(apr_terminate) != 0 ||
        apr_pool_create_ex(&pool, NULL, exit_out_of_memory, NULL) != APR_SUCCESS) {
        exit_out_of_memory(APR_ENOMEM);
    }
    apr_allocator_t *allocator = apr_pool_allocator_get(pool);
    if (allocator) {
        apr_allocator_max_free_set(allocator, MAX_KEPT_FREE);
    }
    mlr_initialize();
    return pool;
}

void command_answer_version(void)
{
    printf("%s (" PACKAGE_NAME ") " PACKAGE_VERSION "\n", program);
    exit(EXIT_SUCCESS);
}

void command_refuse(void)
{
    fprintf(stderr, "Try '%s --help'.\n", program);
    exit(EXIT_WRONG_USAGE);
}

void progress_show(const char *format, ...)
{
    if (isatty(STDERR_FILENO)) {
        is_progress_shown = true;
        fputs(ERASE_LINE, stderr);
        va_list arguments;
        va_start(arguments, format);
        vfprintf(stderr, format, arguments);
        va_end(arguments);
    }
}

void progress_erase(void)
{
    if (atomic_exchange(&is_progress_shown, false)) {
        fputs(ERASE_LINE, stderr);
    }
}
