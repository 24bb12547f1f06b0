/* Finds the IRIs under which records with different titles fall. */
#ifndef MLR_CLI_SHARED_IRIS_H
#define MLR_CLI_SHARED_IRIS_H

#include <stdint.h>
#include <sys/types.h>

#include "util/buffer.h"
#include "util/list.h"

/* All that stays in memory of a record. */
typedef struct {
    uint64_t iri_hash;
    uint64_t title_hash;
    off_t offset; /* of the rest, in the spool */
} sighting_t;

/* One IRI, with the first record of each of its titles, in the order of reading. */
typedef struct {
    const sighting_t *sightings;
    size_t count;
} shared_iri_t;

typedef LIST_OF(const shared_iri_t) shared_iri_list_t;

void shared_iris_add(buffer_t *sightings, const char *iri, const char *title, off_t offset);

/* Those with the most titles come first. It rearranges the sightings, so call it only once. */
shared_iri_list_t shared_iris_find(apr_pool_t *pool, buffer_t *sightings);

#endif
