/* JSON-LD in the fixed shape of AMB. */
#ifndef MLR_RDF_JSONLD_AMB_H
#define MLR_RDF_JSONLD_AMB_H

#include "rdf/graph.h"
#include "rdf/json.h"

/* Writes a graph that has an `amb_language` as one object, with its context. */
void jsonld_amb_write(json_t *json, const rdf_graph_t *graph);

#endif
