#include "mods/emit_publication.h"

#include "util/text.h"
#include "value/iri.h"

static rdf_term_t *agent_node(mapping_t *mapping, const mods_terms_t *terms,
                              const mods_agent_t *agent)
{
    rdf_term_t *node = mods_agent_node(mapping, agent);
    graph_add_class(mapping->graph, node, agent->kind == MODS_PERSON ? terms->person_class : NULL);
    say(mapping, node, terms->agent_name, agent->name);
    say_plainly(mapping, node, terms->agent_gnd, agent->gnd);
    FOR_EACH (const mods_agent_t, employer, &agent->affiliations) {
        say(mapping, graph_iri(mapping->graph, employer->iri), terms->agent_name, employer->name);
    }
    return node;
}

static void say_agents(mapping_t *mapping, const mods_terms_t *terms, rdf_term_t *subject,
                       const mods_publication_t *publication)
{
    rdf_graph_t *graph = mapping->graph;
    FOR_EACH (const mods_agent_t, agent, &publication->agents) {
        rdf_term_t *node = agent_node(mapping, terms, agent);
        graph_add(graph, subject, agent->is_author ? terms->author : NULL, node);
        graph_add(graph, subject, agent->is_editor ? terms->editor : NULL, node);
        graph_add(graph, subject, agent->is_author || agent->is_editor ? NULL : terms->contributor,
                  node);
        if (terms->say_more) {
            terms->say_more(mapping, subject, agent);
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

static void say_publication(mapping_t *mapping, const mods_terms_t *terms, rdf_term_t *subject,
                            const mods_publication_t *publication)
{
    say(mapping, subject, terms->title, publication->title);
    say_all(mapping, subject, terms->other_title, &publication->variant_titles);
    say_all(mapping, subject, terms->other_title, &publication->alternative_titles);
    say_agents(mapping, terms, subject, publication);
    say(mapping, subject, terms->date, publication->date);
    say_all(mapping, subject, terms->identifier, &publication->identifiers);
    FOR_EACH (const value_t, doi, &publication->dois) {
        graph_add_iri(mapping->graph, subject, terms->doi,
                      doi_iri(mapping->record->pool, doi->text));
    }
}

static void say_containers(mapping_t *mapping, const mods_terms_t *terms, const list_t *containers)
{
    FOR_EACH (const mods_publication_t, container, containers) {
        rdf_term_t *node = graph_resource(mapping->graph, container->iri, "bibo:Document");
        graph_add_class(mapping->graph, node, terms->container_class);
        graph_add(mapping->graph, mapping->resource, terms->container, node);
        say_publication(mapping, terms, node, container);
    }
}

static void say_parts(mapping_t *mapping, const mods_terms_t *terms, const mods_t *mods)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *resource = mapping->resource;
    FOR_EACH (const mods_part_t, topic, &mods->topics) {
        graph_add(graph, resource, terms->topic, mods_concept_node(mapping, topic));
        say(mapping, resource, terms->topic_text, topic->text);
    }
    FOR_EACH (const mods_part_t, abstract, &mods->abstracts) {
        graph_add(graph, resource, terms->abstract, mods_abstract_node(mapping, abstract));
        say(mapping, resource, terms->abstract_text, abstract->text);
    }
    FOR_EACH (const mods_part_t, contents, &mods->contents) {
        rdf_term_t *node = mods_contents_node(mapping, contents);
        graph_add(graph, resource, terms->contents, node);
        say(mapping, node, terms->contents_link_text, contents->link);
        graph_add_iri(graph, node, terms->contents_link_iri,
                      iri_from_record(graph->pool, value_string(contents->link)));
    }
}

void mods_say_flat(mapping_t *mapping, const mods_t *mods, const mods_terms_t *terms)
{
    mods_say_kind(mapping, mods);
    say_publication(mapping, terms, mapping->resource, &mods->publication);
    say_all(mapping, mapping->resource, terms->language, &mods->language_codes);
    say(mapping, mapping->resource, terms->record_identifier, mods->record_identifier);
    say_parts(mapping, terms, mods);
    say_containers(mapping, terms, &mods->hosts);
    say_containers(mapping, terms, &mods->series);
    mods_say_description(mapping, mods);
}
