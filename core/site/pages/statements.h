/* Every statement of a graph, as nested lists with labels. */
#ifndef MLR_SITE_PAGES_STATEMENTS_H
#define MLR_SITE_PAGES_STATEMENTS_H

#include "site/html.h"

void html_write_statements(const page_t *page, const rdf_graph_t *graph);

/* Only those of one subject, with the nodes that they lead to. */
void html_write_statements_of(const page_t *page, const rdf_graph_t *graph,
                              const rdf_term_t *subject);

#endif
