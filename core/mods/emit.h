/* The nodes that all five MODS profiles have in common. */
#ifndef MLR_MODS_EMIT_H
#define MLR_MODS_EMIT_H

#include "mods/model.h"

/* The classes and genres of the publication. */
void mods_emit_kind(mapping_t *mapping, const mods_t *mods);

/* The description of the record, and its catalog. */
void mods_emit_description(mapping_t *mapping, const mods_t *mods);

rdf_term_t *mods_agent_node(mapping_t *mapping, const mods_agent_t *agent);
rdf_term_t *mods_concept_node(mapping_t *mapping, const mods_part_t *concept);
rdf_term_t *mods_abstract_node(mapping_t *mapping, const mods_part_t *abstract);
rdf_term_t *mods_contents_node(mapping_t *mapping, const mods_part_t *contents);

/* The node `iri/suffix`, with its class. */
rdf_term_t *mods_node_under(mapping_t *mapping, const char *iri, const char *suffix,
                            const char *class);

#endif
