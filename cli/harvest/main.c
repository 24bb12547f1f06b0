/* mlr-harvest: keeps a folder in step with an OAI-PMH endpoint. */
#include <signal.h>
#include <stdlib.h>

#include "offer.h"
#include "run.h"
#include "terminal.h"

int main(int count, char **words)
{
    apr_pool_t *pool = command_begin(PROGRAM);
    /* A limit on the size of files is then reported like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    arguments_t arguments;
    arguments_read(pool, count, words, &arguments);
    if (arguments.wants_list) {
        endpoint_t endpoint = endpoint_make(pool, arguments.address, &arguments);
        return offer_print(&endpoint) ? EXIT_SUCCESS : EXIT_FAILURE;
    }
    return run_harvest(pool, &arguments) ? EXIT_SUCCESS : EXIT_FAILURE;
}
