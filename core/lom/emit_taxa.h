/* Classifications as SKOS concepts. */
#ifndef MLR_LOM_EMIT_TAXA_H
#define MLR_LOM_EMIT_TAXA_H

#include "lom/emit.h"

/* Emits every taxon, and the texts for which MLR has no place. */
void lom_emit_taxa(mapping_t *mapping, const lom_classification_t *classification);

#endif
