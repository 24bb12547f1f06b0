/* What a catalog says of a book's publication in one text: "Place : Publisher, 1987". */
#ifndef MLR_VALUE_IMPRINT_H
#define MLR_VALUE_IMPRINT_H

#include <apr_pools.h>

/* Each may be NULL. */
typedef struct {
    const char *place;
    const char *publisher;
    const char *year;
} imprint_t;

/* A text that has neither a place nor a year is all publisher, and is not copied. */
imprint_t imprint_split(apr_pool_t *pool, const char *text);

#endif
