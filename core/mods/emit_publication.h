/* The shape that `vivo`, `schema`, `cerif` and `kdsf` share: everything hangs on the publication.
 * A profile is its terms. One that is NULL says nothing. */
#ifndef MLR_MODS_EMIT_PUBLICATION_H
#define MLR_MODS_EMIT_PUBLICATION_H

#include "mods/emit.h"

typedef struct {
    const char *title;
    const char *other_title;
    const char *author;
    const char *editor;
    const char *contributor;
    const char *publisher;
    const char *publisher_class;
    const char *person_class;
    const char *agent_name;
    const char *agent_gnd; /* as text */
    const char *date;
    const char *language;
    const char *identifier;
    const char *doi; /* as an IRI */
    const char *topic;
    const char *topic_text;
    const char *abstract;
    const char *abstract_text;
    const char *contents;
    const char *contents_link_text;
    const char *contents_link_iri;
    const char *container;
    const char *container_class;
    const char *record_identifier;
    /* What terms alone cannot say of an agent of a publication; or NULL. */
    void (*emit_more)(mapping_t *mapping, rdf_term_t *publication, const mods_agent_t *agent);
} mods_properties_t;

void mods_emit_publication(mapping_t *mapping, const mods_t *mods, const mods_properties_t *terms);

#endif
