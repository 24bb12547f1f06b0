/* A record's text as its author meant it to be read, where an export has left markup in it. */
#ifndef MLR_SITE_WORDING_PROSE_H
#define MLR_SITE_WORDING_PROSE_H

#include <apr_pools.h>

/* The text with its entities resolved, as html_text() gives it. The result is still text, and has
 * to be escaped. NULL gives NULL. */
const char *prose_clean(apr_pool_t *pool, const char *text);

/* The start of that as one line of about `most` bytes, with an ellipsis if it was cut. */
const char *prose_excerpt(apr_pool_t *pool, const char *text, size_t most);

#endif
