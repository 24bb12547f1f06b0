/* The date or the range of dates that a free text names. */
#ifndef MLR_VALUE_DATE_SPAN_H
#define MLR_VALUE_DATE_SPAN_H

#include <stdbool.h>

#include "value/date.h"

/* In `start` and `end`, `lexical` is ISO 8601, or NULL for what the text does not give.
 *
 *     Text                          start     end    is_range  is_doubtful
 *     "August 1940"                 1940-08
 *     "[1890]", "c1890", "1890^^^^" 1890
 *     "ca. 1890", "[1890?]"         1890                       yes
 *     "1400/1499", "1400-99"        1400      1499   yes
 *     "189-?", "1890s"              1890      1899   yes       yes
 *     "1950-"                       1950             yes
 *     "after 1950"                  1950             yes       yes
 *     "before 1950"                           1950   yes       yes
 *     "today", "44 BC"
 */
typedef struct {
    date_t start;
    date_t end;
    bool is_range;
    bool is_doubtful; /* the date is near this one, or lies somewhere in the range */
} date_span_t;

/* Of several dates that make no range, as in "1985, c1984", it takes the first. NULL and a text of
 * more than a short sentence name no date. */
date_span_t date_span_read(apr_pool_t *pool, const char *text);

/* One date, or an interval of ISO 8601 such as "1400/1499" or "1950/.."; NULL if there is none. */
const char *date_span_text(apr_pool_t *pool, const date_span_t *span);

#endif
