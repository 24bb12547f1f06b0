/* Cuts a record down to what one row may hold. Private to index/. */
#ifndef MLR_INDEX_BOUNDS_H
#define MLR_INDEX_BOUNDS_H

#include "index/record.h"

enum { BOUNDS_LINE = 512, BOUNDS_IRI = 2048 };

/* The text, or a copy of its first `most` bytes that ends with a whole character. */
const char *bounded_text(apr_pool_t *pool, const char *text, size_t most);

/* A copy within the limits, without empty labels or values. `*is_cut` tells whether something that
 * could have been searched for is missing from it. */
index_record_t bounded_record(apr_pool_t *pool, const index_record_t *record, bool *is_cut);

#endif
