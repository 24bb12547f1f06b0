/* A request of OAI-PMH, and its address. */
#ifndef MLR_OAI_REQUEST_H
#define MLR_OAI_REQUEST_H

#include <apr_pools.h>

#include "oai/protocol.h"

/* An argument that is NULL is not sent. */
typedef struct {
    oai_verb_t verb;
    const char *identifier;
    const char *prefix;
    const char *set;
    const char *from;
    const char *until;
    const char *token; /* the protocol lets no other argument go with it */
} oai_request_t;

/* `endpoint` may have a query of its own, which is kept. */
const char *oai_request_url(apr_pool_t *pool, const char *endpoint, const oai_request_t *request);

#endif
