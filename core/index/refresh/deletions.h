/* Tells deletions that look like an accident, such as those that a bare mount point would cause. */
#ifndef MLR_INDEX_REFRESH_DELETIONS_H
#define MLR_INDEX_REFRESH_DELETIONS_H

#include "index/store/database.h"

typedef struct {
    index_t *db;
    apr_hash_t *by_folder; /* how many go from each folder and those below it */
} deletions_t;

deletions_t deletions_make(index_t *db);

/* Both need the history as it was before the refresh. */
void deletions_add(deletions_t *deletions, const char *name);

/* Fails the database, and names `count` as the number to allow, if they look like an accident. */
void deletions_refuse_accident(const deletions_t *deletions, size_t count);

#endif
