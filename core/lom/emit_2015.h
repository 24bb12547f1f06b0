/* What `mlr-2015` adds to the nodes of `mlr`. In a graph of the draft edition, the functions that
 * describe a node do nothing. */
#ifndef MLR_LOM_EMIT_2015_H
#define MLR_LOM_EMIT_2015_H

#include "lom/emit.h"

/* The IRI that the record or the operator's vocabulary gives a value, with the record's label for
 * it. Returns whether there is one. */
bool lom_2015_emit_own_iri(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                           const lom_term_t *term);

/* A LOMv1.0 value as the term of `lomvoc:` that starts with `stem`, such as "Role-", and any other
 * as its IRI or its text. `term` may be NULL. */
void lom_2015_emit_term(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                        const char *stem, const lom_term_t *term);

void lom_2015_describe_agent(mapping_t *mapping, rdf_term_t *node, const agent_t *agent);
void lom_2015_describe_contribution(mapping_t *mapping, rdf_term_t *node,
                                    const lom_contribution_t *contribution);
/* `node` is what has the date. */
void lom_2015_describe_date(mapping_t *mapping, rdf_term_t *node, const lom_date_t *date);

#endif
