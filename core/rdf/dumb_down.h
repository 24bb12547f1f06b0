/* Qualified Dublin Core to simple, by the DC Data Model Working Group's decision 6.4. */
#ifndef MLR_RDF_DUMB_DOWN_H
#define MLR_RDF_DUMB_DOWN_H

#include "rdf/graph.h"

/* Adds to `simple` one string for each DC 1.0 element of each named resource of `qualified`,
 * under the element's DC 1.1 name. An element that gives no string is left out. With
 * `splits_lists`, each member of a container is an element of its own. */
void dumb_down(const rdf_graph_t *qualified, rdf_graph_t *simple, bool splits_lists);

#endif
