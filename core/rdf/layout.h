/* Arranges a graph as trees, for the syntaxes that nest. */
#ifndef MLR_RDF_LAYOUT_H
#define MLR_RDF_LAYOUT_H

#include "rdf/graph.h"

typedef enum {
    LAYOUT_NEST_BLANK, /* the blank nodes that are referred to once */
    LAYOUT_NEST_ALL,   /* every node, at the shallowest place that refers to it */
} layout_nesting_t;

/* Sets each arc's `nests`, and returns the subjects that stand at the top. The trees' depth is
 * bounded, so a renderer may recurse. */
rdf_term_list_t layout_graph(const rdf_graph_t *graph, layout_nesting_t nesting);

#endif
