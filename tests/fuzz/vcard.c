/* The vCard reader. */
#include "fuzz.h"

const char *check(apr_pool_t *pool, const char *text, size_t length)
{
    (void)length;
    return property_of_vcard(pool, text);
}
