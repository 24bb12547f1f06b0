/* The names of languages, scripts and regions, from the iso-codes package. */
#ifndef MLR_SITE_WORDING_NAMES_H
#define MLR_SITE_WORDING_NAMES_H

#include "site/wording/messages.h"

/* The name of a subtag of BCP 47, in the case that is usual for it: "fr", "Latn" or "CA". NULL for
 * one that the table lacks. */
const char *name_of_subtag(site_language_t language, const char *subtag);

/* "Germany" for `de`. The code itself if it is no region's. */
const char *name_of_region(apr_pool_t *pool, site_language_t language, const char *code);

/* "French (Canada)" for `fr-CA` or `fre_ca`. The text itself if it names no known language. */
const char *name_of_language(apr_pool_t *pool, site_language_t language, const char *text);

#endif
