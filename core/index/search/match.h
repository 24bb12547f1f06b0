/* Translates a query into SQL. */
#ifndef MLR_INDEX_SEARCH_MATCH_H
#define MLR_INDEX_SEARCH_MATCH_H

#include "index/search/phrases.h"

typedef struct {
    const char *from_where; /* yields the rows of `records` that match; ?1 is an expression */
    bool has_only_words;    /* and no condition beside them */
    expressions_t words;
    const mlr_filter_t *bad_filter; /* or NULL */
} match_t;

/* Of the query it takes the filters and `about`. Fails the database if a filter is bad, or if there
 * are too many. */
match_t match_of(index_t *db, const char *folder, const mlr_query_t *query, expressions_t words);

#endif
