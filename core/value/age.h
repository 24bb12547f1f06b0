/* Ranges of ages as people write them: "12-14", "18+", "de 6 a 8 anos". */
#ifndef MLR_VALUE_AGE_H
#define MLR_VALUE_AGE_H

#include <stdbool.h>

#include <apr_pools.h>

/* An end of a range that the text leaves open. */
enum { AGE_OPEN = -1 };

typedef struct {
    int least;
    int most;
} age_range_t;

/* Ages in years. Both ends are AGE_OPEN when the text names no ages. */
age_range_t age_range_parse(apr_pool_t *pool, const char *text);

static inline bool age_range_names_ages(age_range_t range)
{
    return range.least != AGE_OPEN || range.most != AGE_OPEN;
}

#endif
