/* The names in a folder, in the order in which catalogs, dumps and the command take them. */
#ifndef MLR_UTIL_FOLDER_H
#define MLR_UTIL_FOLDER_H

#include "util/list.h"

typedef enum { FOLDER_FILE, FOLDER_FOLDER, FOLDER_LINK } folder_kind_t;

typedef struct {
    folder_kind_t kind;
    char name[];
} folder_entry_t;

/* Of folder_entry_t, by the bytes of their names, from the name `least` on ("" for all). Names
 * that start with a dot are left out, as are devices, pipes and sockets. */
apr_status_t folder_list(apr_pool_t *pool, const char *path, const char *least, list_t *entries);

#endif
