/* The whole conversion, of LOM and MODS. The length picks the profile and the settings. */
#include "fuzz.h"

const char *check(apr_pool_t *pool, const char *text, size_t length)
{
    return property_of_document(pool, text, length, (unsigned)length);
}
