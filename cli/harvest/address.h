/* An endpoint's address, and which parts of it may be stored or published. */
#ifndef MLR_HARVEST_ADDRESS_H
#define MLR_HARVEST_ADDRESS_H

#include <apr_pools.h>
#include <stdbool.h>

typedef struct {
    const char *url;        /* without a login, a fragment, or any argument of the protocol */
    const char *with_login; /* the same with its user and password, for libcurl alone */

    /* People paste the address of a whole request. These are from its query, or NULL. */
    const char *prefix;
    const char *set;
} address_t;

/* False unless the text is a URL of http or https. */
bool address_read(apr_pool_t *pool, const char *text, address_t *address);

/* The address that the records may publish. A query can hold a key, so only those arguments stay
 * that the endpoint states in its own `base_url`, which may be NULL. */
const char *address_in_public(apr_pool_t *pool, const char *url, const char *base_url);

/* A copy of a message, with stars for each value of the query of `url` that `public` lacks. */
const char *address_hide_in(apr_pool_t *pool, const char *message, const char *url,
                            const char *public);

#endif
