/* An open index, and the two forms of the IRIs that the server mints. */
#ifndef MLR_INDEX_INDEX_READER_H
#define MLR_INDEX_INDEX_READER_H

#include "index/index.h"
#include "mlr.h"

struct mlr_index {
    apr_pool_t *pool;
    index_t *file;
    const char *origin;
};

/* An IRI as the index holds it, without MLR_OWN_ORIGIN. This and the next give NULL for NULL. */
const char *stored_iri(const char *iri);

/* A stored IRI as this client knows it. */
const char *public_iri(apr_pool_t *pool, const mlr_index_t *index, const char *stored);

#endif
