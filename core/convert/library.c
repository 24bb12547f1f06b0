/* What concerns the core as a whole, and no one conversion. */
#include "mlr.h"
#include "rdf/graph.h"
#include "xml/parser.h"

void mlr_initialize(void)
{
    xml_initialize();
    graph_initialize();
}
