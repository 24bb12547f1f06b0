/* Translates a query into SQL. */
#ifndef MLR_INDEX_SEARCH_MATCH_H
#define MLR_INDEX_SEARCH_MATCH_H

#include "index/store/database.h"

typedef struct {
    const char *from_where; /* yields the rows of `records` that match; ?1 is the expression */
    const char *expression; /* of FTS5, or NULL where the query has no words */
} match_t;

/* Fails the database if the query is over a limit. */
match_t match_of(index_t *db, const char *folder, const mlr_query_t *query);

#endif
