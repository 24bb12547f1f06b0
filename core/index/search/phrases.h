/* Reads the words of a query, and writes them as FTS5's expressions. */
#ifndef MLR_INDEX_SEARCH_PHRASES_H
#define MLR_INDEX_SEARCH_PHRASES_H

#include "index/store/database.h"

/* What stands between two spaces or two quotes. */
typedef struct {
    const char *start; /* in the query, less an elision */
    const char *stop;
    const char *expression;
    const char *word; /* folded, if it is one word that may have been mistyped; else NULL */
} phrase_t;

typedef struct {
    LIST_OF(const phrase_t) needed;
    const char *small;   /* any of the small words that need not match; or NULL */
    text_list_t matched; /* as mlr_results_t has them */
} phrases_t;

typedef struct {
    const char *finds; /* both are NULL for a query without words */
    const char *ranks; /* it finds the same, and has the small words too */
    bool needs_each;   /* every hit has every word of both */
} expressions_t;

/* `text` may be NULL. Fails the database if the text is over a limit. */
phrases_t phrases_read(index_t *db, const char *text);

/* For the records that have all the needed phrases, or some of them. */
expressions_t phrases_join(apr_pool_t *pool, const phrases_t *phrases, bool needs_all);

#endif
