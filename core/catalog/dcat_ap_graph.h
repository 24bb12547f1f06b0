/* A folder in DCAT-AP 3: a catalog of one dataset, whose distributions are the folder's dumps. */
#ifndef MLR_CATALOG_DCAT_AP_GRAPH_H
#define MLR_CATALOG_DCAT_AP_GRAPH_H

#include "mlr_site.h"
#include "rdf/graph.h"
#include "record/settings.h"

/* `landing_page` may be NULL. */
rdf_graph_t *dcat_ap_graph(apr_pool_t *pool, const mlr_catalog_t *catalog,
                           const mlr_alternate_list_t *dumps, const char *landing_page,
                           const settings_t *settings);

#endif
