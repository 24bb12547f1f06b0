/* The `vivo` profile. VIVO links a publication to an author or editor through a node of its own. */
#include "mods/emit_dublin_core.h"
#include "mods/profiles/profiles.h"

static void emit_relationship(mapping_t *mapping, rdf_term_t *publication, const mods_name_t *name,
                              const char *suffix, term_id_t class)
{
    rdf_term_t *node = mods_node_under(mapping, name->iri, suffix, class);
    graph_add(mapping->graph, publication, VIVO_RELATED_BY, node);
    graph_add_iri(mapping->graph, node, VIVO_RELATES, name->agent->iri);
    graph_add(mapping->graph, node, VIVO_RELATES, publication);
}

static void emit_name_details(mapping_t *mapping, rdf_term_t *publication, const mods_name_t *name)
{
    if (name->roles[MODS_AUTHOR]) {
        mapping_expresses(mapping, name->roles[MODS_AUTHOR]);
        emit_relationship(mapping, publication, name, "authorship", VIVO_AUTHORSHIP);
    }
    if (name->roles[MODS_EDITOR]) {
        mapping_expresses(mapping, name->roles[MODS_EDITOR]);
        emit_relationship(mapping, publication, name, "editorship", VIVO_EDITORSHIP);
    }
    rdf_term_t *node = graph_iri(mapping->graph, name->agent->iri);
    emit(mapping, node, VIVO_ORCID_ID, name->agent->orcid);
    emit_all(mapping, node, VIVO_RESEARCHER_ID, &name->agent->researcher_ids);
    emit_all(mapping, node, VIVO_SCOPUS_ID, &name->agent->scopus_ids);
}

static const mods_properties_t terms = {
    .title = DCT_TITLE,
    MODS_DUBLIN_CORE_PROPERTIES,
    .emit_name_details = emit_name_details,
};

void mods_to_vivo(mapping_t *mapping, const mods_t *mods)
{
    rdf_graph_t *graph = mapping->graph;
    mods_emit_publication(mapping, mods, &terms);
    FOR_EACH (const mods_passage_t, contents, &mods->publication.contents) {
        rdf_term_t *node = graph_iri(graph, contents->iri);
        graph_add(graph, node, DCT_TITLE, graph_text(graph, "Inhaltsverzeichnis", "de"));
        graph_add(graph, node, DCT_TITLE, graph_text(graph, "Table of contents", "en"));
    }
}
