/* MLR's agents (part 9) and contributions (parts 5 and 8). */
#ifndef MLR_LOM_EMIT_MLR_H
#define MLR_LOM_EMIT_MLR_H

#include "lom/emit.h"

/* The agent's node, with all that is known of it. NULL for NULL. */
rdf_term_t *lom_mlr_agent(mapping_t *mapping, const agent_t *agent);

/* Emits the MLR value that a table gives for a vocabulary value, else the value as text. */
void lom_mlr_emit_term(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                       const term_correspondence_t *table, const lom_term_t *term);

void lom_mlr_emit_life_cycle(mapping_t *mapping, const lom_t *lom);
void lom_mlr_emit_meta_contributions(mapping_t *mapping, rdf_term_t *record, const lom_t *lom);

#endif
