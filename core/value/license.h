/* The licences that LOM's free text and local vocabularies name. */
#ifndef MLR_VALUE_LICENSE_H
#define MLR_VALUE_LICENSE_H

#include "util/list.h"

/* The IRIs of the Creative Commons URLs in a text, or of a text that is one IRI. */
text_list_t license_iris_in(apr_pool_t *pool, const char *text);

/* The URL for a code such as NL-LOM's `cc-by-sa-40` or `cc0-10`, or NULL. */
const char *license_of_code(apr_pool_t *pool, const char *code);

#endif
