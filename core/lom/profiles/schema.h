/* What `amb` takes over from the `schema` profile, whose vocabulary it uses. */
#ifndef MLR_LOM_PROFILES_SCHEMA_H
#define MLR_LOM_PROFILES_SCHEMA_H

#include "lom/profiles/profiles.h"

/* The property for the contribution's date, or NO_TERM. */
term_id_t lom_schema_date_property(const lom_contribution_t *contribution);

/* The property for a classification by level, objective or prerequisite; else NO_TERM. */
term_id_t lom_schema_alignment_property(const lom_classification_t *classification);

void lom_schema_emit_cost(mapping_t *mapping, const lom_t *lom);

/* The whole profile, for a resource of any class. */
void lom_schema_describe(mapping_t *mapping, const lom_t *lom, term_id_t class);

#endif
