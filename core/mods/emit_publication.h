/* The shape that `vivo`, `schema`, `cerif` and `kdsf` share: everything hangs on the publication.
 * A profile is its terms. One that is NO_TERM says nothing. */
#ifndef MLR_MODS_EMIT_PUBLICATION_H
#define MLR_MODS_EMIT_PUBLICATION_H

#include "mods/emit.h"

typedef struct {
    term_id_t title;
    term_id_t other_title;
    mods_role_terms_t roles;
    term_id_t publisher;
    term_id_t publisher_class;
    term_id_t person_class;
    term_id_t agent_name;
    term_id_t agent_gnd; /* as text */
    term_id_t date;
    term_id_t language;
    term_id_t identifier;
    term_id_t doi; /* as an IRI */
    term_id_t topic;
    term_id_t topic_text;
    term_id_t abstract;
    term_id_t abstract_text;
    term_id_t contents;
    term_id_t contents_link_text;
    term_id_t contents_link_iri;
    term_id_t container;
    term_id_t container_class;
    term_id_t record_identifier;
    /* What terms alone cannot say of an agent of a publication; or NULL. */
    void (*emit_more)(mapping_t *mapping, rdf_term_t *publication, const mods_name_t *name);
} mods_properties_t;

void mods_emit_publication(mapping_t *mapping, const mods_t *mods, const mods_properties_t *terms);

/* Dublin Core's terms, for the profiles that have few properties of their own. */
#define MODS_DUBLIN_CORE_PROPERTIES                                                                \
    .other_title = DCT_ALTERNATIVE, .roles.contributor = DCT_CONTRIBUTOR,                          \
    .publisher = DCT_PUBLISHER, .date = DCT_ISSUED, .language = DC_LANGUAGE,                       \
    .identifier = DCT_IDENTIFIER, .topic = DCT_SUBJECT, .abstract = DCT_ABSTRACT,                  \
    .contents = DCT_HAS_PART, .contents_link_text = DCT_IDENTIFIER, .container = DCT_IS_PART_OF

#endif
