/* DCMI's terms, with BIBO, FOAF and VIVO, for the profiles that have few properties of their own.
 */
#ifndef MLR_MODS_EMIT_DUBLIN_CORE_H
#define MLR_MODS_EMIT_DUBLIN_CORE_H

#include "mods/emit_publication.h"

extern const term_id_t mods_dublin_core_relations[MODS_RELATIONS];

/* Links, rights, notes, coverage, types, forms, audiences and the position in the host. */
void mods_emit_dublin_core_context(mapping_t *mapping, rdf_term_t *node,
                                   const mods_publication_t *publication);

/* That, and also dates, places, editions, identifiers, languages and extents. */
void mods_emit_dublin_core_details(mapping_t *mapping, rdf_term_t *node,
                                   const mods_publication_t *publication);

/* All of a mods_properties_t but the title, the author and the editor. */
#define MODS_DUBLIN_CORE_PROPERTIES                                                                \
    .other_title = DCT_ALTERNATIVE, .roles.contributor = DCT_CONTRIBUTOR,                          \
    .roles.of[MODS_TRANSLATOR] = BIBO_TRANSLATOR, .roles.of[MODS_FUNDER] = VIVO_SUPPORTED_BY,      \
    .roles.of[MODS_PUBLISHER] = DCT_PUBLISHER, .roles.of[MODS_RIGHTS_HOLDER] = DCT_RIGHTS_HOLDER,  \
    .roles.of[MODS_ASSOCIATE] = DCT_RELATION, .subject = DCT_SUBJECT, .abstract = DCT_ABSTRACT,    \
    .contents = DCT_HAS_PART, .contents_link_text = DCT_IDENTIFIER,                                \
    .relations = mods_dublin_core_relations, .emit_details = mods_emit_dublin_core_details

#endif
