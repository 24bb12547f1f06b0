/* The parsers of dates, durations, IRIs, languages, ages, names, licences and HTML. */
#include "fuzz.h"

const char *check(apr_pool_t *pool, const char *text, size_t length)
{
    (void)length;
    return property_of_value(pool, text);
}
