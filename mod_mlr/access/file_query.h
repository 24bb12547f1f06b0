/* The part of a client's query that chose the file, which belongs in its records' names. */
#ifndef MOD_MLR_FILE_QUERY_H
#define MOD_MLR_FILE_QUERY_H

#include "config/module.h"

/* `path` and `query` are the client's own, percent-encoded. Returns the arguments without which
 * httpd would not find the file that `r` serves, as they were written; or NULL. */
const char *file_query(request_rec *r, const char *path, const char *query);

#endif
