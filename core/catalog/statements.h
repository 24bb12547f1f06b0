/* What the records of one page of results say of one IRI. */
#ifndef MLR_CATALOG_STATEMENTS_H
#define MLR_CATALOG_STATEMENTS_H

#include "mlr_site.h"
#include "rdf/graph.h"

typedef struct mlr_statements statements_t;

/* For a page, the things that the statements point to come with their names. */
statements_t *statements_new(apr_pool_t *pool, const char *iri, bool is_for_page);

/* Copies what a record's graph says of the IRI. Call it outside any budget. */
void statements_add(statements_t *statements, const rdf_graph_t *graph);

/* Says that a record was not read. It takes NULL. */
void statements_mark_cut(statements_t *statements);

/* The graph of the results' statements, with the IRI as its topic. */
rdf_graph_t *statements_graph(const mlr_results_t *results);

#endif
