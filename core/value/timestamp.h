/* Times as RFC 3339 writes them. mlr.h declares the function that reads them. */
#ifndef MLR_VALUE_TIMESTAMP_H
#define MLR_VALUE_TIMESTAMP_H

#include "mlr.h"

/* Seconds since 1970 as a time in UTC, such as "2026-01-31T00:00:00Z". */
const char *timestamp_text(apr_pool_t *pool, int64_t time);

#endif
