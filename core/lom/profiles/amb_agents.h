/* The part of the `amb` profile whose values are agents. */
#ifndef MLR_LOM_PROFILES_AMB_AGENTS_H
#define MLR_LOM_PROFILES_AMB_AGENTS_H

#include "lom/model.h"
#include "record/mapping.h"

/* Emits its agents with their affiliations, and its date. */
void amb_emit_contribution(mapping_t *mapping, const lom_contribution_t *contribution);

#endif
