/* The `mlr` profile's agents (part 9) and contributions (parts 5 and 8). */
#ifndef MLR_LOM_EMIT_MLR_H
#define MLR_LOM_EMIT_MLR_H

#include "lom/emit.h"

/* MLR's own names for its terms are no legal IRIs, so they stand under the standard's. */
#define MLR3_TERM(name) ISO_19788 "ISO_IEC_19788-3:2011::" name
#define MLR5_TERM(name) ISO_19788 "ISO_IEC_19788-5:2012::" name
#define MLR8_TERM(name) ISO_19788 "ISO_IEC_19788-8:2012::" name

rdf_term_t *mlr_agent(mapping_t *mapping, const lom_agent_t *agent);

/* The MLR term that a table gives for a LOM value, else the value as text. */
rdf_term_t *mlr_term_or_text(mapping_t *mapping, const correspondence_t *table,
                             const lom_term_t *term);

void mlr_emit_life_cycle(mapping_t *mapping, const lom_t *lom);
void mlr_emit_meta_contributions(mapping_t *mapping, rdf_term_t *record, const lom_t *lom);

#endif
