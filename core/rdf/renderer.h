/* The interface of a format: any number of sealed graphs become one valid document. */
#ifndef MLR_RDF_RENDERER_H
#define MLR_RDF_RENDERER_H

#include "mlr.h"
#include "rdf/graph.h"
#include "util/buffer.h"

/* A document that is being written. */
typedef struct {
    buffer_t out;                 /* its pool lives as long as the document is being written */
    bool is_alone;                /* the first graph is also the last */
    const mlr_visitor_t *visitor; /* of a page, or NULL */
    void *baton;                  /* for a renderer that the pipeline puts in a format's place */

    /* What has been written so far. There is no other state, so a copy of this structure is a
     * point to which the document can be taken back. */
    bool has_begun;
    bool has_items; /* in JSON-LD's outer array */
    bool is_array;  /* that array is the whole document, as AMB has it; fixed once it has begun */
    rdf_namespaces_t declared; /* in Turtle */
    struct page_state *page;   /* NULL until a page has its first item */
} output_t;

/* A graph, and what it was made of. An RDF syntax needs only the graph, but a page shows more. */
typedef struct {
    rdf_graph_t *graph;
    const struct record *record;   /* or NULL */
    size_t position;               /* of the record in its document, from 1 */
    const struct summary *summary; /* of the record, for a page */
    const mlr_profile_t *profile;  /* of the record's graph, unless the record is deleted */
    const mlr_catalog_t *catalog;  /* or NULL */
    /* Of a search, or NULL. `catalog` then has the hits as its files, and the graph has what the
     * records say of the query's `about`. */
    const mlr_results_t *results;
    const struct settings *settings;

    /* The writer adds the rest. Any of it may be absent. */
    const char *document_url;        /* for the first record of a page about one document */
    mlr_alternate_list_t alternates; /* likewise: its source, and its other formats and profiles */
} render_item_t;

typedef struct mlr_renderer {
    /* False if a library fails. */
    bool (*write)(output_t *output, const render_item_t *item);

    /* Follows the last item, where the output shows one document or one catalog. It is NULL for a
     * format that leaves such links to the transport. `catalog` may be NULL. */
    void (*write_alternates)(output_t *output, const mlr_alternate_list_t *alternates,
                             const mlr_catalog_t *catalog);

    /* NULL if the format needs no closing. */
    void (*finish)(output_t *output);
} renderer_t;

extern const renderer_t rdf_turtle;
extern const renderer_t rdf_ntriples;
extern const renderer_t rdf_nquads;
extern const renderer_t rdf_rdfxml;
extern const renderer_t rdf_jsonld;

/* Adds a sealed graph as one JSON-LD object. */
void rdf_jsonld_embed(buffer_t *out, const rdf_graph_t *graph);

#endif
