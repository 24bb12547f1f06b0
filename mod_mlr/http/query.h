/* A URL's query. Pure functions, which take NULL for none. */
#ifndef MOD_MLR_QUERY_H
#define MOD_MLR_QUERY_H

#include "mlr_site.h"

/* Content Negotiation by Profile defines these two for clients that cannot set headers, such as a
 * link in a page. With `_lang`, `_record` and `_page` they are "our" arguments below. */
#define MEDIATYPE_ARGUMENT "_mediatype"
#define PROFILE_ARGUMENT "_profile"

/* The first value of that name, percent-decoded, with `+` a plus; "" for a bare name. */
const char *query_value(apr_pool_t *pool, const char *query, const char *name);

/* The same for a posted form, where `+` is a space. */
const char *query_form_value(apr_pool_t *pool, const char *form, const char *name);

/* The query without one argument, counted from 0 among those that are not ours.
 * NULL if nothing is left, and the query itself if it has no such argument. */
const char *query_without_argument(apr_pool_t *pool, const char *query, size_t index);

/* The query without our arguments, the rest byte for byte; NULL if nothing is left.
 * It is the argument itself if that holds none. */
const char *query_without_ours(apr_pool_t *pool, const char *query);

/* The query without `_lang`; NULL if nothing is left. */
const char *query_without_language(apr_pool_t *pool, const char *query);

/* Only our arguments, as written; or NULL. */
const char *query_only_ours(apr_pool_t *pool, const char *query);

/* What is left of a request to a repository without OAI-PMH's arguments and ours; or NULL. */
const char *query_of_oai_endpoint(apr_pool_t *pool, const char *query);

/* query_without_ours() for the query inside a URL or a request line. */
const char *query_strip_target(apr_pool_t *pool, const char *target);

/* The URL with the arguments that ask for a format and a profile, for mlr_front_end_t. */
const char *query_representation_url(apr_pool_t *pool, const char *url, const mlr_format_t *format,
                                     const mlr_profile_t *profile);

#endif
