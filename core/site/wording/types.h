/* The many spellings of a type of resource. */
#ifndef MLR_SITE_WORDING_TYPES_H
#define MLR_SITE_WORDING_TYPES_H

#include <apr_pools.h>

/* "chapter" for `bookSection`, `inbook` and `info:eu-repo/semantics/bookPart`: a value that
 * message_term() has words for. NULL for any other text. */
const char *type_standard(const char *text);

/* "Blog post" for `blogPost`. Any other text stays as it is. */
const char *type_in_words(apr_pool_t *pool, const char *text);

#endif
