/* What an endpoint offers: its formats and its sets. */
#ifndef MLR_HARVEST_OFFER_H
#define MLR_HARVEST_OFFER_H

#include "endpoint.h"

typedef struct {
    const char *prefix;
    const char *namespace; /* or NULL */
} format_t;

/* The format of that prefix, or for NULL the richest that mod_mlr reads. Without one, the run
 * fails, and the result is NULL. */
const format_t *offer_choose_format(endpoint_t *endpoint, const char *prefix);

/* Says on standard error if the endpoint has, or may have, more records in the set than the
 * `listed` ones that it has in that format. */
void offer_warn_of_missing(const endpoint_t *endpoint, const char *prefix, const char *set,
                           size_t listed);

/* Prints the formats and the sets on standard output. False if the run has failed. */
bool offer_print(endpoint_t *endpoint);

#endif
