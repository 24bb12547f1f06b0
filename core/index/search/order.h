/* The order of a search's hits. */
#ifndef MLR_INDEX_SEARCH_ORDER_H
#define MLR_INDEX_SEARCH_ORDER_H

#include "index/search/match.h"

/* Rows of the ids of up to `most` hits, after the first `offset`. */
sqlite3_stmt *order_ids(index_t *db, const match_t *match, mlr_sort_t sort, size_t most,
                        size_t offset);

#endif
