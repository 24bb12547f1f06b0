/* The writer, as the rest of the core uses it. */
#ifndef MLR_WRITER_H
#define MLR_WRITER_H

#include "mlr.h"
#include "rdf/syntax.h"

struct mlr_writer {
    const mlr_format_t *format;
    rdf_document_t document;
    mlr_sink_t *sink; /* NULL if the output is held */
    void *baton;
    size_t records;
    bool is_for_one;
    bool is_random;
    bool has_failed;
};

/* Seals and writes a graph. `is_alone` says that its document has no other. */
bool writer_add_graph(mlr_writer_t *writer, rdf_graph_t *graph, uint64_t salt, bool is_alone);

/* Hands on the output so far, if there is enough of it. False once anything has been lost. */
bool writer_drain(mlr_writer_t *writer);

#endif
