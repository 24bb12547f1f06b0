/* The two forms of the IRIs that the server mints. An index stores them from their path on, apart
 * from their base. Each function gives NULL for NULL. */
#ifndef MLR_INDEX_STORE_NAMES_H
#define MLR_INDEX_STORE_NAMES_H

#include "index/store/database.h"

/* The IRI without MLR_OWN_ORIGIN. */
const char *stored_iri(const char *iri);

/* A stored IRI as this client knows it. `base` is that of its file; NULL or "" is the origin. */
const char *public_iri(apr_pool_t *pool, const index_t *index, const char *base,
                       const char *stored);

/* The file's document, with the URLs by which this client knows it. */
mlr_document_t public_document(apr_pool_t *pool, const index_t *index,
                               const mlr_indexed_file_t *file);

/* The stored IRIs that a client's IRI may stand for: itself, and its path under any base. */
text_list_t stored_iris_of(index_t *index, const char *iri);

#endif
