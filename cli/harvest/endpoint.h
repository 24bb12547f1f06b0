/* Asks an endpoint one request, and tries again after a transient fault. */
#ifndef MLR_HARVEST_ENDPOINT_H
#define MLR_HARVEST_ENDPOINT_H

#include "arguments.h"
#include "client.h"
#include "oai/answer.h"
#include "oai/request.h"

typedef struct {
    apr_pool_t *pool;
    address_t address;
    client_t *client;
    size_t retries;
    apr_time_t deadline;
    const char *failure; /* why the run has to end, or NULL */
} endpoint_t;

/* On a fault, it sets `failure`. */
endpoint_t endpoint_make(apr_pool_t *pool, address_t address, const arguments_t *arguments);

/* Where no answer came, the shape is OAI_FOREIGN. It is OAI_STOPPED only if the run has failed, so
 * a sink that stops must have called endpoint_fail(). A sink is given the same items again when a
 * request is tried again. */
oai_answer_t endpoint_ask(endpoint_t *endpoint, const oai_request_t *request, oai_sink_t sink,
                          apr_pool_t *pool);

/* Ends the run, and says why, unless it has failed already. `request` is the one that went wrong,
 * or NULL. Returns false. */
bool endpoint_fail(endpoint_t *endpoint, const oai_request_t *request, const char *cause);

#endif
