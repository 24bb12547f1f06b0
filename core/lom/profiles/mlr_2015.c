/* The `mlr-2015` profile: `mlr` with the numbers that ISO published. */
#include "lom/profiles/profiles.h"

void lom_to_mlr_2015(mapping_t *mapping, const lom_t *lom)
{
    mapping->graph->edition = EDITION_2015;
    lom_to_mlr(mapping, lom);
}
