/* Languages that a record names in words. */
#ifndef MLR_VALUE_LANGUAGE_NAMES_H
#define MLR_VALUE_LANGUAGE_NAMES_H

#include <apr_pools.h>

/* The tag of a widely written language, by its name in English, French, German, Spanish or itself,
 * in any case. NULL for any other text. */
const char *language_named(apr_pool_t *pool, const char *name);

#endif
