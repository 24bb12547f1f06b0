/* The `kdsf` profile: Dublin Core, and beside it the few properties of KDSF that MODS can fill. */
#include "mods/emit_dublin_core.h"
#include "mods/profiles/profiles.h"

static const mods_properties_t terms = {
    MODS_DUBLIN_CORE_PROPERTIES,          .title = DCT_TITLE,
    .roles.of[MODS_AUTHOR] = DCT_CREATOR, .roles.of[MODS_EDITOR] = BIBO_EDITOR,
    .publisher_class = KDSF_VERLAG,       .person_class = KDSF_PERSON,
};

static const mods_role_terms_t own_roles = {.of = {
                                                [MODS_AUTHOR] = KDSF_HAT_SCHOEPFER,
                                                [MODS_EDITOR] = KDSF_HAT_SCHOEPFER,
                                                [MODS_PUBLISHER] = KDSF_HAT_VERLAG,
                                            }};

static void emit_own_properties(mapping_t *mapping, const mods_publication_t *publication)
{
    rdf_term_t *resource = mapping->resource;
    emit(mapping, resource, KDSF_TITEL_PUBLIKATION, publication->title);
    FOR_EACH (const mods_name_t, name, &publication->names) {
        mods_emit_roles(mapping, resource, &own_roles, name);
    }
    FOR_EACH (const agent_t, publisher, &publication->publishers) {
        graph_add_iri(mapping->graph, resource, KDSF_HAT_VERLAG, publisher->iri);
    }
    emit_all(mapping, resource, KDSF_SPRACHCODE, &publication->language_tags);
    emit(mapping, resource, KDSF_VEROEFFENTLICHUNGSJAHR,
         value_as_year(mapping->record, publication->date));
}

void mods_to_kdsf(mapping_t *mapping, const mods_t *mods)
{
    const genre_t *genre = mods->publication.genre;
    graph_add_class(mapping->graph, mapping->resource, genre->kdsf);
    /* Software and data are types of publication in KDSF. Patents, films and objects are not. */
    if (genre->kdsf != KDSF_PATENT && genre != genre_of_product()) {
        graph_add_class(mapping->graph, mapping->resource, KDSF_PUBLIKATION);
        emit_own_properties(mapping, &mods->publication);
    }
    mods_emit_publication(mapping, mods, &terms);
}
