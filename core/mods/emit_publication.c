/* Emits a publication, its parts and its related items, in the terms of one profile. */
#include "mods/emit_publication.h"

#include "value/iri.h"

static rdf_term_t *agent_node(mapping_t *mapping, const mods_properties_t *terms,
                              const agent_t *agent)
{
    rdf_term_t *node = mods_agent_node(mapping, agent);
    if (agent->class == AGENT_PERSON) {
        graph_add_class(mapping->graph, node, terms->person_class);
        emit(mapping, node, terms->family_name, agent->family_name);
        emit(mapping, node, terms->given_name, agent->given_name);
    }
    emit(mapping, node, terms->agent_name, agent->name);
    emit_as_text(mapping, node, terms->agent_gnd, agent->gnd);
    FOR_EACH (const agent_t, employer, &agent->affiliations) {
        emit(mapping, graph_iri(mapping->graph, employer->iri), terms->agent_name, employer->name);
    }
    return node;
}

static void emit_agents(mapping_t *mapping, const mods_properties_t *terms, rdf_term_t *subject,
                        const mods_publication_t *publication)
{
    rdf_graph_t *graph = mapping->graph;
    FOR_EACH (const mods_name_t, name, &publication->names) {
        agent_node(mapping, terms, name->agent);
        mods_emit_roles(mapping, subject, &terms->roles, name);
        if (terms->emit_name_details) {
            terms->emit_name_details(mapping, subject, name);
        }
    }
    FOR_EACH (const agent_t, publisher, &publication->publishers) {
        rdf_term_t *node = agent_node(mapping, terms, publisher);
        graph_add_class(graph, node, terms->publisher_class);
        graph_add(graph, subject, terms->roles.of[MODS_PUBLISHER], node);
    }
}

static void emit_subjects(mapping_t *mapping, const mods_properties_t *terms, rdf_term_t *subject,
                          const mods_publication_t *publication)
{
    rdf_graph_t *graph = mapping->graph;
    FOR_EACH (const mods_term_t, topic, &publication->topics) {
        graph_add(graph, subject, terms->subject, mods_concept_node(mapping, topic));
        emit(mapping, subject, terms->topic_text, topic->text);
    }
    FOR_EACH (const mods_term_t, class, &publication->classes) {
        graph_add(graph, subject, terms->subject, mods_concept_node(mapping, class));
    }
    FOR_EACH (const agent_t, agent, &publication->subject_agents) {
        graph_add(graph, subject, terms->subject, agent_node(mapping, terms, agent));
    }
}

static void emit_passages(mapping_t *mapping, const mods_properties_t *terms, rdf_term_t *subject,
                          const mods_publication_t *publication)
{
    rdf_graph_t *graph = mapping->graph;
    FOR_EACH (const mods_passage_t, abstract, &publication->abstracts) {
        graph_add(graph, subject, terms->abstract, mods_abstract_node(mapping, abstract));
        emit(mapping, subject, terms->abstract_text, abstract->text);
    }
    FOR_EACH (const mods_passage_t, contents, &publication->contents) {
        rdf_term_t *node = mods_contents_node(mapping, contents);
        graph_add(graph, subject, terms->contents, node);
        emit(mapping, node, terms->contents_link_text, contents->link);
        const char *iri = iri_from_record(graph->pool, value_string(contents->link));
        emit(mapping, node, terms->contents_link_iri,
             value_respelled_as_iri(mapping->record, contents->link, iri));
    }
}

static void emit_publication(mapping_t *mapping, const mods_properties_t *terms,
                             rdf_term_t *subject, const mods_publication_t *publication)
{
    emit(mapping, subject, terms->title, publication->title);
    emit_all(mapping, subject, terms->other_title, &publication->variant_titles);
    emit_all(mapping, subject, terms->other_title, &publication->alternative_titles);
    emit_agents(mapping, terms, subject, publication);
    emit_subjects(mapping, terms, subject, publication);
    emit_passages(mapping, terms, subject, publication);
    FOR_EACH (const mods_publication_t, item, &publication->related) {
        mods_emit_related(mapping, terms, subject, item);
    }
    terms->emit_details(mapping, subject, publication);
}

void mods_emit_related(mapping_t *mapping, const mods_properties_t *terms, rdf_term_t *subject,
                       const mods_publication_t *item)
{
    rdf_term_t *node = graph_resource(mapping->graph, item->iri, BIBO_DOCUMENT);
    graph_add(mapping->graph, subject, terms->relations[item->relation], node);
    FOR_EACH (const mods_term_t, genre, &item->genres) {
        graph_add(mapping->graph, node, DCT_TYPE, mods_concept_node(mapping, genre));
    }
    emit_publication(mapping, terms, node, item);
}

void mods_emit_publication(mapping_t *mapping, const mods_t *mods, const mods_properties_t *terms)
{
    mods_emit_classes(mapping, mods);
    emit_publication(mapping, terms, mapping->resource, &mods->publication);
    emit(mapping, mapping->resource, terms->record_identifier, mods->record_identifier);
    mods_emit_description(mapping, mods);
}
