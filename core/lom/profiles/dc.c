/* The `dc` profile of LOM: simple Dublin Core, as the dumb-down of the `dcq` profile. */
#include "lom/profiles/dcq.h"
#include "rdf/dumb_down.h"

void lom_to_dc(mapping_t *mapping, const lom_t *lom)
{
    mapping_t qualified = *mapping;
    qualified.graph = graph_new(mapping->record->pool);
    qualified.resource = graph_iri(qualified.graph, mapping->record->resource);
    lom_to_dcq_for_dumb_down(&qualified, lom);
    dumb_down(qualified.graph, mapping->graph, mapping->splits_lists);
}
