/* Lengths of time as people write them, to xsd:duration. */
#ifndef MLR_VALUE_DURATION_H
#define MLR_VALUE_DURATION_H

#include <apr_pools.h>

/* The text itself if it is valid, else its valid spelling; NULL if it is ambiguous or none. */
const char *duration_parse(apr_pool_t *pool, const char *text);

/* Of what duration_parse() gave, rounded up, with 30 days to a month. 0 for NULL, and for a length
 * that is negative or absurd. */
size_t duration_in_minutes(const char *duration);

#endif
