/* Dates as people write them, to XML Schema's. */
#ifndef MLR_VALUE_DATE_H
#define MLR_VALUE_DATE_H

#include <apr_pools.h>

typedef struct {
    const char *lexical;  /* NULL for an ambiguous or impossible date */
    const char *datatype; /* xsd:gYear, xsd:gYearMonth, xsd:date or xsd:dateTime */
} date_t;

date_t date_parse(apr_pool_t *pool, const char *text);

#endif
