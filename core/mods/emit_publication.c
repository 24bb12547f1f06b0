#include "mods/emit_publication.h"

#include "util/text.h"
#include "value/iri.h"

static rdf_term_t *agent_node(mapping_t *mapping, const mods_properties_t *terms,
                              const mods_agent_t *agent)
{
    rdf_term_t *node = mods_agent_node(mapping, agent);
    graph_add_class(mapping->graph, node, agent->kind == MODS_PERSON ? terms->person_class : NULL);
    emit(mapping, node, terms->agent_name, agent->name);
    emit_as_text(mapping, node, terms->agent_gnd, agent->gnd);
    FOR_EACH (const mods_agent_t, employer, &agent->affiliations) {
        emit(mapping, graph_iri(mapping->graph, employer->iri), terms->agent_name, employer->name);
    }
    return node;
}

static void emit_agents(mapping_t *mapping, const mods_properties_t *terms, rdf_term_t *subject,
                        const mods_publication_t *publication)
{
    rdf_graph_t *graph = mapping->graph;
    FOR_EACH (const mods_agent_t, agent, &publication->agents) {
        rdf_term_t *node = agent_node(mapping, terms, agent);
        graph_add(graph, subject, agent->is_author ? terms->author : NULL, node);
        graph_add(graph, subject, agent->is_editor ? terms->editor : NULL, node);
        graph_add(graph, subject, agent->is_author || agent->is_editor ? NULL : terms->contributor,
                  node);
        if (terms->emit_more) {
            terms->emit_more(mapping, subject, agent);
        }
    }
    FOR_EACH (const mods_agent_t, publisher, &publication->publishers) {
        rdf_term_t *node = agent_node(mapping, terms, publisher);
        graph_add_class(graph, node, terms->publisher_class);
        graph_add(graph, subject, terms->publisher, node);
    }
}

static const char *doi_iri(apr_pool_t *pool, const char *written)
{
    const char *doi = strstr(written, "10.");
    if (!doi) {
        return NULL;
    }
    /* A DOI that is written as a URL is percent-encoded already. */
    const char *path = iri_is_web(written) ? doi : iri_escape_path(pool, doi);
    return iri_repair(pool, text_join(pool, "https://doi.org", "/", path));
}

static void emit_publication(mapping_t *mapping, const mods_properties_t *terms,
                             rdf_term_t *subject, const mods_publication_t *publication)
{
    emit(mapping, subject, terms->title, publication->title);
    emit_all(mapping, subject, terms->other_title, &publication->variant_titles);
    emit_all(mapping, subject, terms->other_title, &publication->alternative_titles);
    emit_agents(mapping, terms, subject, publication);
    emit(mapping, subject, terms->date, publication->date);
    emit_all(mapping, subject, terms->identifier, &publication->identifiers);
    FOR_EACH (const value_t, doi, &publication->dois) {
        graph_add_iri(mapping->graph, subject, terms->doi,
                      doi_iri(mapping->record->pool, doi->text));
    }
}

static void emit_containers(mapping_t *mapping, const mods_properties_t *terms,
                            const list_t *containers)
{
    FOR_EACH (const mods_publication_t, container, containers) {
        rdf_term_t *node = graph_resource(mapping->graph, container->iri, "bibo:Document");
        graph_add_class(mapping->graph, node, terms->container_class);
        graph_add(mapping->graph, mapping->resource, terms->container, node);
        emit_publication(mapping, terms, node, container);
    }
}

static void emit_parts(mapping_t *mapping, const mods_properties_t *terms, const mods_t *mods)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *resource = mapping->resource;
    FOR_EACH (const mods_part_t, topic, &mods->topics) {
        graph_add(graph, resource, terms->topic, mods_concept_node(mapping, topic));
        emit(mapping, resource, terms->topic_text, topic->text);
    }
    FOR_EACH (const mods_part_t, abstract, &mods->abstracts) {
        graph_add(graph, resource, terms->abstract, mods_abstract_node(mapping, abstract));
        emit(mapping, resource, terms->abstract_text, abstract->text);
    }
    FOR_EACH (const mods_part_t, contents, &mods->contents) {
        rdf_term_t *node = mods_contents_node(mapping, contents);
        graph_add(graph, resource, terms->contents, node);
        emit(mapping, node, terms->contents_link_text, contents->link);
        graph_add_iri(graph, node, terms->contents_link_iri,
                      iri_from_record(graph->pool, value_string(contents->link)));
    }
}

void mods_emit_publication(mapping_t *mapping, const mods_t *mods, const mods_properties_t *terms)
{
    mods_emit_kind(mapping, mods);
    emit_publication(mapping, terms, mapping->resource, &mods->publication);
    emit_all(mapping, mapping->resource, terms->language, &mods->language_codes);
    emit(mapping, mapping->resource, terms->record_identifier, mods->record_identifier);
    emit_parts(mapping, terms, mods);
    emit_containers(mapping, terms, &mods->hosts);
    emit_containers(mapping, terms, &mods->series);
    mods_emit_description(mapping, mods);
}
