/* Words for the codes of a record. Each gives the text itself where it knows no better. */
#ifndef MLR_SITE_WORDING_CODES_H
#define MLR_SITE_WORDING_CODES_H

#include "site/wording/messages.h"

/* All of these have this shape, and so has name_of_language(). `text` is not NULL. */
typedef const char *wording_t(apr_pool_t *pool, site_language_t language, const char *text);

/* "9 September 2010". A time of day is left out. */
wording_t words_for_date;
/* "1 hour 30 minutes" */
wording_t words_for_duration;
/* "18 and over" */
wording_t words_for_ages;
/* "PDF", "MP4 video" */
wording_t words_for_media_type;
/* "Creative Commons Attribution 4.0", for a licence's IRI or its short name. */
wording_t words_for_license;
/* "Narrative text", for a value of one of the standards' vocabularies. */
wording_t words_for_term;

/* "1953 to 1992", "about 1835". A date that is in words already stays so. */
const char *words_for_period(apr_pool_t *pool, site_language_t language, const char *text,
                             bool is_doubtful);

/* "340 kB", "21 MB" */
const char *words_for_size(apr_pool_t *pool, site_language_t language, uint64_t bytes);

/* Of a term that is known only by an IRI such as `https://example.org/genres#article`, the
 * last part, if that is a word. Any other text stays whole. */
const char *words_for_iri(const char *text);

#endif
