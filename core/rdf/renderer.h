/* The interface of a syntax: any number of sealed graphs become one valid document. */
#ifndef MLR_RDF_RENDERER_H
#define MLR_RDF_RENDERER_H

#include "rdf/graph.h"
#include "util/buffer.h"

/* A document that is being written. */
typedef struct {
    buffer_t out;  /* its pool lives as long as the document is being written */
    bool is_alone; /* the first graph is also the last */

    /* What has been written so far. There is no other state, so a copy of this structure is a
     * point to which the document can be taken back. */
    bool has_begun;
    bool has_items;            /* in JSON-LD's outer array */
    bool is_array;             /* that array is the whole document; fixed once it has begun */
    rdf_namespaces_t declared; /* in Turtle */
} output_t;

typedef struct mlr_renderer {
    void (*write)(output_t *output, const rdf_graph_t *graph);
    void (*finish)(output_t *output); /* NULL if the syntax needs no closing */
} renderer_t;

extern const renderer_t rdf_turtle;
extern const renderer_t rdf_ntriples;
extern const renderer_t rdf_nquads;
extern const renderer_t rdf_rdfxml;
extern const renderer_t rdf_jsonld;

/* Adds a sealed graph as one JSON-LD object. */
void rdf_jsonld_embed(buffer_t *out, const rdf_graph_t *graph);

#endif
