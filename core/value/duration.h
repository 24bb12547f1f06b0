/* Lengths of time as people write them, to xsd:duration. */
#ifndef MLR_VALUE_DURATION_H
#define MLR_VALUE_DURATION_H

#include <apr_pools.h>

/* The text itself if it is valid, else its valid spelling; NULL if it is ambiguous or none. */
const char *duration_parse(apr_pool_t *pool, const char *text);

#endif
