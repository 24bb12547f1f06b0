/* Translates a query into an expression of FTS5. Private to index/. */
#ifndef MLR_INDEX_MATCH_H
#define MLR_INDEX_MATCH_H

#include "index/database.h"
#include "index/query.h"

typedef struct {
    const char *expression; /* NULL where every record matches */
    size_t phrases;         /* how many of its first phrases are the user's words */
} match_t;

/* Fails the database if the query is over a limit. */
match_t match_of(index_t *db, const index_query_t *query);

#endif
