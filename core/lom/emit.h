/* What several profiles take a LOM record's parts to mean. */
#ifndef MLR_LOM_EMIT_H
#define MLR_LOM_EMIT_H

#include "lom/model.h"

/* The LOMv1.0 value of the first of a list of terms, or NULL. */
const char *lom_standard(const list_t *terms);

/* The first of a list of terms as it was written, or NULL. */
const value_t *lom_written(const list_t *terms);

/* A term's LOMv1.0 value where it has one, else what was written. */
const value_t *lom_term_value(const mapping_t *mapping, const lom_term_t *term);

/* correspondence_find() for the first of a list of terms, which counts as mapped if it is found. */
const char *lom_corresponding(const correspondence_t *table, const list_t *terms);

/* Whether a classification says what the resource is about. */
bool lom_is_subject(const lom_classification_t *classification);

/* Says each string of each lom_langstring_t of the resource. */
void lom_emit_langstrings(mapping_t *mapping, const char *predicate, const list_t *langstrings);

/* Says the rights descriptions, and "cost: no; copyright and other restrictions: yes". */
void lom_emit_rights(mapping_t *mapping, const char *predicate, const lom_t *lom);

/* An agent's node, which has the same IRI in every profile. */
rdf_term_t *lom_agent_node(mapping_t *mapping, const lom_agent_t *agent, const char *class);

/* For the profiles that have no place for an agent's telephones and addresses. */
void lom_note_contacts(const mapping_t *mapping, const lom_agent_t *agent);

#endif
