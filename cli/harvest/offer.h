/* What an endpoint offers: its formats and its sets. */
#ifndef MLR_HARVEST_OFFER_H
#define MLR_HARVEST_OFFER_H

#include "endpoint.h"
#include "oai/formats.h"

/* The format of that prefix, or for NULL the richest that mod_mlr reads. Without one, the run
 * fails, and the result is NULL. `*has_fallback` tells that the format was not asked for, and that
 * oai_dc, which the protocol demands of every record, is on offer beside it. */
const oai_format_t *offer_choose_format(endpoint_t *endpoint, const char *prefix,
                                        bool *has_fallback);

/* Finds the number of records in the set from one page of their identifiers in oai_dc.
 * It is SIZE_MAX if that does not say. Returns why there is no such page, or NULL. */
const char *offer_count_records(endpoint_t *endpoint, const char *set, size_t *count);

/* Prints the formats and the sets on standard output. False if the run has failed. */
bool offer_print(endpoint_t *endpoint);

#endif
