/* Numbers: sizes, coordinates and ages. */
#ifndef MLR_VALUE_NUMBER_H
#define MLR_VALUE_NUMBER_H

#include <apr_pools.h>
#include <stdbool.h>

/* The digits without their leading zeroes; NULL unless the text is a whole number, not negative,
 * that fits the 64 bits of a store's integer. */
const char *number_whole(const char *text);

/* Whether the text is a decimal number, with or without a sign and a fraction, that is far from
 * overflowing a float. */
bool number_is_decimal(const char *text);

enum { AGE_OPEN = -1 };

typedef struct {
    int least, most; /* AGE_OPEN at both ends when the text names no ages */
} age_range_t;

age_range_t age_range_parse(apr_pool_t *pool, const char *text);

#endif
