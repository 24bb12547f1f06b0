/* Languages and regions, as ICU names them in each language of the pages. */
#ifndef MLR_SITE_WORDING_NAMES_H
#define MLR_SITE_WORDING_NAMES_H

#include "site/wording/messages.h"

/* "Germany" for `de`. The code itself if it is no region's. */
const char *name_of_region(apr_pool_t *pool, site_language_t language, const char *code);

/* "French (Canada)" for `fr-CA` or `fre_ca`. The text itself if it names no known language. */
const char *name_of_language(apr_pool_t *pool, site_language_t language, const char *text);

#endif
