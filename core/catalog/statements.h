/* What the records of one page of results say of one IRI. */
#ifndef MLR_CATALOG_STATEMENTS_H
#define MLR_CATALOG_STATEMENTS_H

#include "mlr.h"
#include "rdf/graph.h"

typedef struct mlr_statements statements_t;

statements_t *statements_new(apr_pool_t *pool, const char *iri);

/* The graph of the results' statements, with the IRI as its topic. */
rdf_graph_t *statements_graph(const mlr_results_t *results);

#endif
