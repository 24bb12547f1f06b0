/* Shows each record of a conversion to a function, in place of writing it or before that. */
#ifndef MLR_CONVERT_OBSERVER_H
#define MLR_CONVERT_OBSERVER_H

#include "rdf/graph.h"
#include "record/record.h"

typedef struct {
    rdf_graph_t *graph;
    const record_t *record;
    size_t position;
    const mlr_profile_t *profile;
} render_item_t;

/* Returns whether the item is to be written. It runs under the conversion's budget, so it may be
 * left by longjmp(). */
typedef bool observer_fn(void *baton, const render_item_t *item);

/* mlr_convert() into a streaming writer, or into nothing if `writer` is NULL. As in a dump, no
 * record of a malformed document is seen. */
mlr_result_t observe_records(mlr_writer_t *writer, const mlr_document_t *document,
                             observer_fn *observe, void *baton, apr_pool_t *pool);

#endif
