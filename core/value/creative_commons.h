/* The licences that Creative Commons has published, and their addresses. */
#ifndef MLR_VALUE_CREATIVE_COMMONS_H
#define MLR_VALUE_CREATIVE_COMMONS_H

#include <apr_pools.h>
#include <stdbool.h>

#include "value/license.h"

/* The terms of a licence, and the two tools for the public domain. */
enum {
    CC_BY = 1 << 0,
    CC_NC = 1 << 1,
    CC_ND = 1 << 2,
    CC_SA = 1 << 3,
    CC_ZERO = 1 << 4,
    CC_MARK = 1 << 5,
};

/* One place where a text names a licence, which need not exist. */
typedef struct {
    unsigned terms;
    char version[sizeof "4.0"]; /* this and the port may be empty */
    char port[sizeof "scotland"];
    const char *retired_path; /* in place of all those, for a licence such as Sampling Plus */
    const char *end;
} cc_mention_t;

/* Whether the address of a licence starts at `host`, which is where "creativecommons.org" would.
 * The mention then has its end, and whatever it says of the licence. */
bool cc_read_url(const char *host, cc_mention_t *mention);

/* Whether a licence has these terms, in any version. */
bool cc_is_license(const cc_mention_t *mention);

/* The licence of a mention that cc_is_license() accepts. */
const license_t *cc_license(apr_pool_t *pool, const cc_mention_t *mention);

#endif
