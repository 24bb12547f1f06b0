/* Every statement of a graph, as nested lists with labels. */
#ifndef MLR_SITE_STATEMENTS_H
#define MLR_SITE_STATEMENTS_H

#include "site/html.h"

void html_write_statements(const page_t *page, const rdf_graph_t *graph);

#endif
