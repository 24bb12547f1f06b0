/* JSON-LD in the fixed shape of AMB. */
#ifndef MLR_LOM_PROFILES_AMB_JSON_H
#define MLR_LOM_PROFILES_AMB_JSON_H

#include "rdf/graph.h"
#include "rdf/json.h"

/* The `write_json` of a graph in AMB. */
void amb_write_json(json_t *json, const rdf_graph_t *graph);

#endif
