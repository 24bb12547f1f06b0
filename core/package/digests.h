/* Digests of elements, which tell whether one record stands in two places. */
#ifndef MLR_PACKAGE_DIGESTS_H
#define MLR_PACKAGE_DIGESTS_H

#include <stdint.h>

#include "xml/source.h"

/* For each element in document order, a uint64_t of all that is inside it. White space, prefixes
 * and the order of attributes do not count. */
buffer_t digests_of_elements(apr_pool_t *pool, const xml_source_t *source);

/* The digest of the element that begins after `position` others. */
uint64_t digest_at(const buffer_t *digests, size_t position);

/* A digest of what `digest` stands for, followed by the bytes. */
uint64_t digest_add(uint64_t digest, const void *bytes, size_t length);

#endif
