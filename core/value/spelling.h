/* Other spellings of a term, by which it can be looked up or shown. */
#ifndef MLR_VALUE_SPELLING_H
#define MLR_VALUE_SPELLING_H

#include <apr_pools.h>

/* "openAccess" gives "open access". NULL for NULL. */
const char *spelling_in_words(apr_pool_t *pool, const char *camel_case);

/* "Three-dimensional object" gives "threedimensionalobject": the letters alone, without case and
 * accents. NULL if there is none. */
const char *spelling_in_letters(apr_pool_t *pool, const char *text);

#endif
