/* Name-based and random UUIDs, as `urn:uuid:` IRIs. A namespace is such an IRI too. */
#ifndef MLR_VALUE_URN_H
#define MLR_VALUE_URN_H

#include <apr_pools.h>

#define URN_URL_NAMESPACE "urn:uuid:6ba7b811-9dad-11d1-80b4-00c04fd430c8"

/* Version 5, of the name's UTF-8. */
const char *urn_sha1(apr_pool_t *pool, const char *namespace, const char *name);
const char *urn_sha1_of_bytes(apr_pool_t *pool, const char *namespace, const char *bytes,
                              size_t length);

/* Version 3, of the name with each non-ASCII character written \xe9, \u2019 or \U0001f600.
 * The LOM to MLR specification's values were made so, and other converters publish them. */
const char *urn_md5_escaped(apr_pool_t *pool, const char *namespace, const char *name);

const char *urn_random(apr_pool_t *pool);

/* The IRI of a UUID that is written out, or NULL if the text is none. */
const char *urn_parse(apr_pool_t *pool, const char *text);

#endif
