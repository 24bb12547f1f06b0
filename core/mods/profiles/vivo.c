/* The `vivo` profile. */
#include "mods/emit_publication.h"

static void emit_relationship(mapping_t *mapping, rdf_term_t *publication,
                              const mods_agent_t *agent, const char *suffix, const char *class)
{
    rdf_term_t *node = mods_node_under(mapping, agent->mention, suffix, class);
    graph_add(mapping->graph, publication, "vivo:relatedBy", node);
    graph_add_iri(mapping->graph, node, "vivo:relates", agent->iri);
    graph_add(mapping->graph, node, "vivo:relates", publication);
}

static void emit_more(mapping_t *mapping, rdf_term_t *publication, const mods_agent_t *agent)
{
    if (agent->is_author) {
        emit_relationship(mapping, publication, agent, "authorship", "vivo:Authorship");
    }
    if (agent->is_editor) {
        emit_relationship(mapping, publication, agent, "editorship", "vivo:Editorship");
    }
    rdf_term_t *node = graph_iri(mapping->graph, agent->iri);
    emit(mapping, node, "vivo:orcidId", agent->orcid);
    emit_all(mapping, node, "vivo:researcherId", &agent->researcher_ids);
    emit_all(mapping, node, "vivo:scopusId", &agent->scopus_ids);
}

static const mods_properties_t terms = {
    .title = "dct:title",
    .other_title = "dct:alternative",
    .contributor = "dct:contributor",
    .publisher = "dct:publisher",
    .date = "dct:issued",
    .language = "dc:language",
    .identifier = "dct:identifier",
    .topic = "dct:subject",
    .abstract = "dct:abstract",
    .contents = "dct:hasPart",
    .contents_link_text = "dct:identifier",
    .container = "dct:isPartOf",
    .emit_more = emit_more,
};

void mods_to_vivo(mapping_t *mapping, const mods_t *mods)
{
    rdf_graph_t *graph = mapping->graph;
    mods_emit_publication(mapping, mods, &terms);
    FOR_EACH (const mods_part_t, contents, &mods->contents) {
        rdf_term_t *node = graph_iri(graph, contents->iri);
        graph_add(graph, node, "dct:title", graph_text(graph, "Inhaltsverzeichnis", "de"));
        graph_add(graph, node, "dct:title", graph_text(graph, "Table of contents", "en"));
    }
}
