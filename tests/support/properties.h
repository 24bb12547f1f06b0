/* What must hold for any input. Each returns what is wrong, or NULL. The seeded tests and the
 * fuzz targets share them. */
#ifndef MLR_TESTS_PROPERTIES_H
#define MLR_TESTS_PROPERTIES_H

#include "mlr.h"
#include "util/buffer.h"
#include "util/list.h"
#include "util/text.h"

/* An error with a line, or RDF that raptor2 reads as one graph from each syntax. `variant`
 * chooses the profile and the settings. */
const char *property_of_document(apr_pool_t *pool, const char *bytes, size_t length,
                                 unsigned variant);

/* By how many bytes the memory in use has at most grown since the call before. */
typedef size_t memory_meter_t(void);

/* One conversion keeps to the manual's limits on memory and output, whether it succeeds or not.
 * `variant` also chooses the format. */
const char *property_of_cost(apr_pool_t *pool, const char *bytes, size_t length, unsigned variant,
                             memory_meter_t *memory_growth);

/* Properties have names and values, and the card converts inside a record. */
const char *property_of_vcard(apr_pool_t *pool, const char *text);

/* What a value parser gives is valid, and parses again to itself. */
const char *property_of_value(apr_pool_t *pool, const char *text);

#endif
