/* One page of a folder as a DCAT catalog, a VoID dataset and a Hydra collection. */
#ifndef MLR_CATALOG_CATALOG_GRAPH_H
#define MLR_CATALOG_CATALOG_GRAPH_H

#include "mlr_site.h"
#include "rdf/graph.h"
#include "record/settings.h"

rdf_graph_t *catalog_graph(apr_pool_t *pool, const mlr_catalog_t *catalog,
                           const settings_t *settings);

/* Adds one page of a search as a Hydra collection, and names the graph after it. The catalog's
 * files are the hits. */
void results_graph_add(rdf_graph_t *graph, const mlr_catalog_t *catalog,
                       const mlr_results_t *results);

#endif
