/* HTTP, on one handle of libcurl, which keeps its connection between requests. */
#ifndef MLR_HARVEST_CLIENT_H
#define MLR_HARVEST_CLIENT_H

#include "xml/source.h"

typedef struct client client_t;

typedef struct {
    const char *fault; /* why no whole response came, or NULL */
    bool is_transient; /* another try may not meet that fault */
    long status;
    int64_t retry_after; /* in seconds, or 0 */
    xml_source_t body;   /* in a temporary file, which lasts as long as the pool */
} response_t;

/* `timeout` is the longest silence, in seconds. NULL if libcurl lacks what is needed. */
client_t *client_new(apr_pool_t *pool, size_t timeout);

response_t client_get(client_t *client, const char *url, apr_pool_t *pool);

#endif
