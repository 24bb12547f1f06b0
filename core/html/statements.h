/* Every statement of a graph, as nested lists with labels. */
#ifndef MLR_HTML_STATEMENTS_H
#define MLR_HTML_STATEMENTS_H

#include "html/page.h"

void html_write_statements(buffer_t *out, const rdf_graph_t *graph);

#endif
