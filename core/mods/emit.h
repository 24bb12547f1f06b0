/* The nodes that the profiles of MODS, but for `dc`, have in common. */
#ifndef MLR_MODS_EMIT_H
#define MLR_MODS_EMIT_H

#include "mods/model.h"
#include "record/mapping.h"

/* The classes and genres of the publication. */
void mods_emit_classes(mapping_t *mapping, const mods_t *mods);

/* The description of the record, and its catalog. A bare mapping gets neither. */
void mods_emit_description(mapping_t *mapping, const mods_t *mods);

rdf_term_t *mods_agent_node(mapping_t *mapping, const agent_t *agent);

/* A `schema:identifier` with the type of its element, without which a catalog's own number means
 * nothing. */
void mods_emit_typed_identifier(mapping_t *mapping, rdf_term_t *node, const value_t *identifier);

typedef struct {
    term_id_t of[MODS_ROLES];
    term_id_t contributor;
} mods_role_terms_t;

/* Links `subject` to a name's agent, under the predicate of each role that the name has. */
void mods_emit_roles(mapping_t *mapping, rdf_term_t *subject, const mods_role_terms_t *roles,
                     const mods_name_t *name);

rdf_term_t *mods_concept_node(mapping_t *mapping, const mods_term_t *term);
rdf_term_t *mods_abstract_node(mapping_t *mapping, const mods_passage_t *abstract);
rdf_term_t *mods_contents_node(mapping_t *mapping, const mods_passage_t *contents);

/* The node `iri/suffix`, with its class. */
rdf_term_t *mods_node_under(mapping_t *mapping, const char *iri, const char *suffix,
                            term_id_t class);

#endif
