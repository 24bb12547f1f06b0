/* mlr-harvest: keeps a folder in step with an OAI-PMH endpoint. */
#include <apr_general.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "mlr.h"
#include "offer.h"
#include "run.h"
#include "terminal.h"

enum { STATUS_WRONG_USAGE = 2 };

static int end_for_memory(int status)
{
    (void)status;
    fputs(PROGRAM ": out of memory\n", stderr);
    _Exit(EXIT_FAILURE);
}

static bool act(apr_pool_t *pool, const arguments_t *arguments)
{
    if (arguments->wants_list) {
        endpoint_t endpoint = endpoint_make(pool, arguments->address, arguments);
        return offer_print(&endpoint);
    }
    return run_harvest(pool, arguments);
}

int main(int count, char **words)
{
    apr_pool_t *pool = NULL;
    if (apr_initialize() != APR_SUCCESS ||
        apr_pool_create_ex(&pool, NULL, end_for_memory, NULL) != APR_SUCCESS) {
        return end_for_memory(APR_ENOMEM);
    }
    mlr_initialize();
    /* A limit on the size of files is then reported like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    arguments_t arguments;
    const arguments_outcome_t outcome = arguments_read(pool, count, words, &arguments);
    int status = outcome == ARGUMENTS_WRONG ? STATUS_WRONG_USAGE : EXIT_SUCCESS;
    if (outcome == ARGUMENTS_READ && !act(pool, &arguments)) {
        status = EXIT_FAILURE;
    }
    apr_terminate();
    return status;
}
