/* One page of a folder as a DCAT catalog, a VoID dataset and a Hydra collection. */
#ifndef MLR_SITE_CATALOG_GRAPH_H
#define MLR_SITE_CATALOG_GRAPH_H

#include "mlr.h"
#include "rdf/graph.h"
#include "record/settings.h"

rdf_graph_t *catalog_graph(apr_pool_t *pool, const mlr_catalog_t *catalog,
                           const settings_t *settings);

#endif
