/* Writes a place in the input as FILE!MEMBER:LINE, without the parts that it lacks. */
#include "place.h"

#include <apr_strings.h>

#include "mlr.h"

const char *place_text(apr_pool_t *pool, place_t place)
{
    const char *text = place.file;
    if (place.member) {
        text = apr_pstrcat(pool, text, "!", mlr_printable(pool, place.member), NULL);
    }
    if (place.line > 0) {
        text = apr_psprintf(pool, "%s:%d", text, place.line);
    }
    return text;
}
