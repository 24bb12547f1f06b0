/* The command line. */
#ifndef MLR_HARVEST_ARGUMENTS_H
#define MLR_HARVEST_ARGUMENTS_H

#include "address.h"

typedef struct {
    address_t address; /* all NULL if the folder is to tell it */
    const char *folder;
    const char *prefix; /* or NULL */
    const char *set;    /* NULL for the folder's last one, and empty for none */
    bool is_full;
    bool wants_list;
    size_t retries;
    size_t timeout; /* in seconds */
    size_t deletions;
} arguments_t;

/* After --help or --version, and after saying what is wrong, it ends the command. */
void arguments_read(apr_pool_t *pool, int count, char **words, arguments_t *arguments);

#endif
