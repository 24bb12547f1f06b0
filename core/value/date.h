/* Converts dates as people write them to the forms of XML Schema. */
#ifndef MLR_VALUE_DATE_H
#define MLR_VALUE_DATE_H

#include <apr_pools.h>

typedef enum { DATE_NONE, DATE_YEAR, DATE_MONTH, DATE_DAY, DATE_TIME } date_precision_t;

typedef struct {
    const char *lexical; /* NULL for an ambiguous or impossible date */
    date_precision_t precision;
} date_t;

date_t date_parse(apr_pool_t *pool, const char *text);

#endif
