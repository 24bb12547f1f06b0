/* The statements that several profiles of LOM make in the same way. */
#ifndef MLR_LOM_EMIT_H
#define MLR_LOM_EMIT_H

#include "lom/model.h"
#include "record/mapping.h"

/* The mapping's record, for reading done on behalf of one profile: its notes hold for that alone.
 */
record_t lom_record_of(const mapping_t *mapping);

/* Emits each string of each text, with the resource as its subject. */
void lom_emit_langstrings(mapping_t *mapping, term_id_t predicate,
                          const lom_langstring_list_t *langstrings);

/* Emits the rights descriptions, and the conditions as one more text. */
void lom_emit_rights(mapping_t *mapping, term_id_t predicate, const lom_t *lom);

/* For the profiles that have no place for an agent's telephones and addresses. */
void lom_note_contacts(mapping_t *mapping, const agent_t *agent);

#endif
