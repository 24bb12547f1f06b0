#include "mods/emit.h"

#include "util/text.h"

static const char *const *const agent_classes[] = {
    [MODS_AGENT] = (const char *const[]){"foaf:Agent", NULL},
    [MODS_PERSON] = (const char *const[]){"foaf:Person", "cerif:Person", "schema:Person",
                                          "efrbroo:F10_Person", "rdac:C10004", "prov:Person", NULL},
    [MODS_ORGANIZATION] = (const char *const[]){"foaf:Organization", "cerif:OrganizationalUnit",
                                                "schema:Organization", "efrbroo:F11_Corporate_Body",
                                                "prov:Organization", NULL},
};

static const char *const abstract_classes[] = {
    "cerif:Publication",   "efrbroo:F22_Self-Contained_Expression",
    "rdac:C10006",         "bibo:Document",
    "schema:CreativeWork", NULL};

static const char *const contents_classes[] = {"cerif:Publication",
                                               "efrbroo:F23_Expression_Fragment", "rdac:C10006",
                                               "bibo:DocumentPart", NULL};

static const char *const description_classes[] = {"powder:Document", "ecrm:E31_Document",
                                                  "prov:Entity", "schema:Dataset", NULL};

static rdf_term_t *node_with_classes(mapping_t *mapping, const char *iri,
                                     const char *const *classes)
{
    rdf_term_t *node = graph_iri(mapping->graph, iri);
    graph_add_classes(mapping->graph, node, classes);
    return node;
}

rdf_term_t *mods_node_under(mapping_t *mapping, const char *iri, const char *suffix,
                            const char *class)
{
    return graph_resource(mapping->graph, text_join(mapping->record->pool, iri, "/", suffix),
                          class);
}

rdf_term_t *mods_agent_node(mapping_t *mapping, const mods_agent_t *agent)
{
    rdf_term_t *node = node_with_classes(mapping, agent->iri, agent_classes[agent->kind]);
    emit(mapping, node, "foaf:name", agent->name);
    if (agent->kind == MODS_PERSON) {
        emit(mapping, node, "foaf:familyName", agent->family_name);
        emit(mapping, node, "foaf:givenName", agent->given_name);
    }
    emit(mapping, node, "powder:describedby", agent->gnd);
    emit(mapping, node, "powder:describedby", agent->authority);
    FOR_EACH (const mods_agent_t, employer, &agent->affiliations) {
        graph_add(mapping->graph, node, "schema:affiliation", mods_agent_node(mapping, employer));
    }
    return node;
}

rdf_term_t *mods_concept_node(mapping_t *mapping, const mods_part_t *concept)
{
    rdf_term_t *node = graph_resource(mapping->graph, concept->iri, "skos:Concept");
    emit(mapping, node, "skos:prefLabel", concept->text);
    return node;
}

rdf_term_t *mods_abstract_node(mapping_t *mapping, const mods_part_t *abstract)
{
    rdf_term_t *node = node_with_classes(mapping, abstract->iri, abstract_classes);
    emit(mapping, node, "schema:text", abstract->text);
    return node;
}

rdf_term_t *mods_contents_node(mapping_t *mapping, const mods_part_t *contents)
{
    rdf_term_t *node = node_with_classes(mapping, contents->iri, contents_classes);
    emit(mapping, node, "schema:text", contents->text);
    return node;
}

void mods_emit_kind(mapping_t *mapping, const mods_t *mods)
{
    const char *const classes[] = {mods->kind->cerif,
                                   mods->hosts.count ? "efrbroo:F23_Expression_Fragment"
                                                     : "efrbroo:F22_Self-Contained_Expression",
                                   "rdac:C10006", "bibo:Document", NULL};
    graph_add_classes(mapping->graph, mapping->resource, classes);
    FOR_EACH (const mods_part_t, genre, &mods->genres) {
        graph_add(mapping->graph, mapping->resource, "dct:type", mods_concept_node(mapping, genre));
    }
}

static void emit_terms_of_use(rdf_graph_t *graph, rdf_term_t *description,
                              const char *const *dataset)
{
    graph_add_iri(graph, description, "cc:license", dataset[DATASET_LICENSE]);
    graph_add_iri(graph, description, "cc:attributionURL", dataset[DATASET_PUBLISHER_URL]);
    graph_add_text(graph, description, "cc:attributionName", dataset[DATASET_PUBLISHER]);
    graph_add(graph, description, "dct:hasVersion",
              graph_resource(graph, dataset[DATASET_VERSION], "skos:Concept"));
    graph_add(graph, description, "dct:accessRights",
              graph_resource(graph, dataset[DATASET_ACCESS_RIGHTS], "skos:Concept"));
}

void mods_emit_description(mapping_t *mapping, const mods_t *mods)
{
    rdf_graph_t *graph = mapping->graph;
    const record_t *record = mapping->record;
    const char *const *dataset = record->settings->dataset;
    rdf_term_t *description = node_with_classes(mapping, mods->description, description_classes);
    graph_add(graph, mapping->resource, "powder:describedby", description);
    graph_add_iri(graph, description, "powder:describedby",
                  text_join(record->pool, mods->description, "-", "meta"));
    emit_all(mapping, description, "dct:created", &mods->creation_dates);
    emit_all(mapping, description, "dct:modified", &mods->change_dates);
    emit_terms_of_use(graph, description, dataset);

    const char *iri = dataset[DATASET_CATALOG];
    rdf_term_t *catalog =
        graph_resource(graph, iri ? iri : text_join(record->pool, record->url, "#", "catalog"),
                       "schema:DataCatalog");
    graph_add_text(graph, catalog, "schema:name", dataset[DATASET_TITLE]);
    graph_add(graph, catalog, "schema:dataset", description);
}
