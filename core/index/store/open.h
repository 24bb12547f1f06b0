/* Opens a published index.
 *
 * A refresh never alters the file, but renames a new one over it. An open index is therefore one
 * state for as long as it stays open. */
#ifndef MLR_INDEX_STORE_OPEN_H
#define MLR_INDEX_STORE_OPEN_H

#include "index/store/database.h"

/* Like mlr_index_open(), but it also takes an earlier format. Never NULL: see its status. */
index_t *index_open_any_version(apr_pool_t *pool, const char *path, int *version);

#endif
