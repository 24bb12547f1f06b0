/* Language tags and codes. All take `pt_BR`, `FRE` and a vocabulary's IRI of a code. */
#ifndef MLR_VALUE_LANGUAGE_H
#define MLR_VALUE_LANGUAGE_H

#include <apr_pools.h>
#include <stdbool.h>

/* Whether a tag is well formed by BCP 47, with a first subtag of two or three letters. */
bool language_tag_is_valid(const char *tag);

/* The tag for a literal: as written, but `fre` gives `fr`. NULL if the text is no tag. */
const char *language_tag(apr_pool_t *pool, const char *text);

/* With an ISO 639-3 code first: `fr-CA` gives `fra-CA`. NULL if the text is no code. */
const char *language_iso639_3(apr_pool_t *pool, const char *text);

/* BCP 47's shortest form: `fra-CA` gives `fr-CA`. NULL if the text is no tag. */
const char *language_shortest(apr_pool_t *pool, const char *text);

#endif
