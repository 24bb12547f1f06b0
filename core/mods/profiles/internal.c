/* The `internal` profile: work, expression, manifestation and item, in FRBRoo and in RDA. */
#include "mods/emit.h"

/* A link between two levels: in each of the vocabularies, and in each direction. */
typedef struct {
    const char *down[2];
    const char *up[2];
} link_t;

static const link_t realised_in = {{"efrbroo:R3_is_realised_in", "rdaw:P10078"},
                                   {"efrbroo:R3i_realises", "rdae:P20231"}};
static const link_t carried_by = {{"efrbroo:R4_carriers_provided_by", "rdae:P20059"},
                                  {"efrbroo:R4i_comprises_carriers_of", "rdam:P30139"}};
static const link_t exemplified_by = {{"efrbroo:R7i_has_example", "rdam:P30103"},
                                      {"efrbroo:R7_is_example_of", "rdai:P40049"}};
static const link_t contains = {{"efrbroo:R15_has_fragment", "rdae:P20145"},
                                {"efrbroo:R15i_is_fragment_of", "rdae:P20074"}};

static void link_down(mapping_t *mapping, rdf_term_t *upper, const link_t *link, rdf_term_t *lower)
{
    graph_add(mapping->graph, upper, link->down[0], lower);
    graph_add(mapping->graph, upper, link->down[1], lower);
}

static void link_both(mapping_t *mapping, rdf_term_t *upper, const link_t *link, rdf_term_t *lower)
{
    link_down(mapping, upper, link, lower);
    graph_add(mapping->graph, lower, link->up[0], upper);
    graph_add(mapping->graph, lower, link->up[1], upper);
}

static rdf_term_t *work_of(mapping_t *mapping, const char *iri, const char *class)
{
    rdf_term_t *work = mods_node_under(mapping, iri, "work", class);
    graph_add_class(mapping->graph, work, "rdac:C10001");
    return work;
}

static rdf_term_t *manifestation_of(mapping_t *mapping, const char *iri)
{
    rdf_term_t *node =
        mods_node_under(mapping, iri, "manifestation", "efrbroo:F3_Manifestation_Product_Type");
    graph_add_class(mapping->graph, node, "rdac:C10007");
    return node;
}

/* Returns the work. */
static rdf_term_t *emit_work(mapping_t *mapping, const mods_publication_t *publication,
                             const char *class)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *expression = graph_iri(graph, publication->iri);
    rdf_term_t *work = work_of(mapping, publication->iri, class);
    emit(mapping, work, "rdaw:P10223", publication->title);
    emit_all(mapping, work, "rdaw:P10088", &publication->variant_titles);
    emit_all(mapping, work, "rdaw:P10086", &publication->alternative_titles);
    link_both(mapping, work, &realised_in, expression);
    FOR_EACH (const mods_agent_t, agent, &publication->agents) {
        rdf_term_t *node = mods_agent_node(mapping, agent);
        graph_add(graph, work, agent->is_author ? "rdaw:P10061" : NULL, node);
        graph_add(graph, expression, agent->is_editor ? "rdae:P20330" : NULL, node);
        graph_add(graph, expression, agent->is_author || agent->is_editor ? NULL : "rdae:P20053",
                  node);
    }
    return work;
}

static void emit_imprint(mapping_t *mapping, rdf_term_t *manifestation,
                         const mods_publication_t *publication)
{
    emit_all(mapping, manifestation, "rdam:P30004", &publication->identifiers);
    FOR_EACH (const mods_agent_t, publisher, &publication->publishers) {
        graph_add(mapping->graph, manifestation, "rdam:P30083",
                  mods_agent_node(mapping, publisher));
        emit(mapping, manifestation, "rdam:P30176", publisher->name);
    }
    emit(mapping, manifestation, "rdam:P30011", publication->date);
    emit_all(mapping, manifestation, "rdam:P30088", &publication->places);
}

static void emit_host(mapping_t *mapping, const mods_publication_t *host)
{
    rdf_term_t *expression =
        graph_resource(mapping->graph, host->iri, "efrbroo:F22_Self-Contained_Expression");
    graph_add_class(mapping->graph, expression, "rdac:C10006");
    link_both(mapping, expression, &contains, mapping->resource);
    emit_work(mapping, host, "efrbroo:F17_Aggregation_Work");
    rdf_term_t *manifestation = manifestation_of(mapping, host->iri);
    link_both(mapping, expression, &carried_by, manifestation);
    emit_imprint(mapping, manifestation, host);
}

/* A part without an identifier of its own exists only in its first host's manifestation. */
static void emit_manifestation(mapping_t *mapping, const mods_t *mods)
{
    const mods_publication_t *host = list_first(&mods->hosts);
    const bool is_own = !host || mods->publication.identifiers.count > 0;
    rdf_term_t *manifestation =
        manifestation_of(mapping, is_own ? mods->publication.iri : host->iri);
    link_both(mapping, is_own ? mapping->resource : NULL, &carried_by, manifestation);
    emit_imprint(mapping, manifestation, &mods->publication);
    emit_all(mapping, manifestation, "rdam:P30182", &mods->extents);
    FOR_EACH (const mods_part_t, copy, &mods->copies) {
        rdf_term_t *item = graph_resource(mapping->graph, copy->iri, "efrbroo:F5_Item");
        graph_add_class(mapping->graph, item, "rdac:C10003");
        link_both(mapping, manifestation, &exemplified_by, item);
    }
}

static void emit_contents(mapping_t *mapping, const mods_part_t *contents)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *node = mods_contents_node(mapping, contents);
    link_down(mapping, mapping->resource, &contains, node);
    graph_add(graph, work_of(mapping, contents->iri, "efrbroo:F1_Work"),
              "efrbroo:R3_is_realised_in", node);
    rdf_term_t *manifestation = manifestation_of(mapping, contents->iri);
    graph_add(graph, node, "efrbroo:R4_carriers_provided_by", manifestation);
    emit(mapping, manifestation, "rdam:P30154", contents->link);
}

void mods_to_internal(mapping_t *mapping, const mods_t *mods)
{
    rdf_graph_t *graph = mapping->graph;
    mods_emit_kind(mapping, mods);
    emit_all(mapping, mapping->resource, "rdae:P20006", &mods->language_codes);
    rdf_term_t *work =
        emit_work(mapping, &mods->publication,
                  mods->hosts.count ? "efrbroo:F14_Individual_Work" : "efrbroo:F1_Work");
    FOR_EACH (const mods_part_t, topic, &mods->topics) {
        graph_add(graph, work, "rdaw:P10256", mods_concept_node(mapping, topic));
    }
    FOR_EACH (const mods_part_t, abstract, &mods->abstracts) {
        rdf_term_t *abstract_work = work_of(mapping, abstract->iri, "efrbroo:F1_Work");
        graph_add(graph, work, "rdaw:P10107", abstract_work);
        link_down(mapping, abstract_work, &realised_in, mods_abstract_node(mapping, abstract));
    }
    FOR_EACH (const mods_part_t, contents, &mods->contents) {
        emit_contents(mapping, contents);
    }
    emit_manifestation(mapping, mods);
    FOR_EACH (const mods_publication_t, host, &mods->hosts) {
        emit_host(mapping, host);
    }
    mods_emit_description(mapping, mods);
}
