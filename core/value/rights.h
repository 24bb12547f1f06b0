/* The licences that a statement of rights names, as a URL, as a code or in words. */
#ifndef MLR_VALUE_RIGHTS_H
#define MLR_VALUE_RIGHTS_H

#include <apr_pools.h>
#include <stdbool.h>

#include "util/list.h"
#include "value/license.h"

typedef LIST_OF(const license_t) license_list_t;

enum { RIGHTS_MOST_LICENSES = 16 };

/* The first RIGHTS_MOST_LICENSES licences that a text names, each once and in its most exact form.
 * It reads Creative Commons URLs, codes (`by_nc_nd`, `cc-by-sa-40`, "CC BY-SA 3.0 DE") and words
 * ("Creative Commons Namensnennung 4.0"). A text that is one IRI of another site gives that IRI. A
 * text that reserves all rights gives none, and a licence that it denies is left out. `text` may be
 * NULL. A vocabulary's IRI for "yes" or "no" is an IRI too, so the caller keeps such values away.
 */
license_list_t rights_licenses(apr_pool_t *pool, const char *text);

/* Whether the text is nothing but a URL that gives a licence's IRI, so that it need not be kept.
 * `licenses` are what rights_licenses() found in it. */
bool rights_is_only_url(apr_pool_t *pool, const char *text, const license_list_t *licenses);

/* The licence of a Creative Commons IRI, with its name, title and version; NULL for any other IRI
 * and for NULL. */
const license_t *rights_license_of_iri(apr_pool_t *pool, const char *iri);

#endif
