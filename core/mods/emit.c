/* Each node has its classes in all the vocabularies at once, as the specification prescribes. */
#include "mods/emit.h"

#include "util/text.h"

static const term_id_t *const agent_classes[] = {
    [AGENT_UNKNOWN] = (const term_id_t[]){FOAF_AGENT, NO_TERM},
    [AGENT_PERSON] = (const term_id_t[]){FOAF_PERSON, CERIF_PERSON, SCHEMA_PERSON, FRBR_PERSON,
                                         RDA_PERSON, PROV_PERSON, NO_TERM},
    [AGENT_ORGANIZATION] =
        (const term_id_t[]){FOAF_ORGANIZATION, CERIF_ORGANIZATIONAL_UNIT, SCHEMA_ORGANIZATION,
                            FRBR_CORPORATE_BODY, PROV_ORGANIZATION, NO_TERM},
};

static const term_id_t abstract_classes[] = {CERIF_PUBLICATION,    FRBR_SELF_CONTAINED_EXPRESSION,
                                             RDA_EXPRESSION,       BIBO_DOCUMENT,
                                             SCHEMA_CREATIVE_WORK, NO_TERM};

static const term_id_t contents_classes[] = {CERIF_PUBLICATION, FRBR_EXPRESSION_FRAGMENT,
                                             RDA_EXPRESSION, BIBO_DOCUMENT_PART, NO_TERM};

static const term_id_t description_classes[] = {POWDER_DOCUMENT, CRM_DOCUMENT, PROV_ENTITY,
                                                SCHEMA_DATASET, NO_TERM};

static rdf_term_t *node_with_classes(mapping_t *mapping, const char *iri, const term_id_t *classes)
{
    rdf_term_t *node = graph_iri(mapping->graph, iri);
    graph_add_classes(mapping->graph, node, classes);
    return node;
}

rdf_term_t *mods_node_under(mapping_t *mapping, const char *iri, const char *suffix,
                            term_id_t class)
{
    return graph_resource(mapping->graph, text_join(mapping->record->pool, iri, "/", suffix),
                          class);
}

void mods_emit_typed_identifier(mapping_t *mapping, rdf_term_t *node, const value_t *identifier)
{
    const char *type = xml_attribute(identifier->from, "type");
    if (!type || identifier->is_attribute) {
        emit(mapping, node, SCHEMA_IDENTIFIER, identifier);
        return;
    }
    rdf_term_t *pair = graph_node(mapping->graph, SCHEMA_PROPERTY_VALUE);
    graph_add_text(mapping->graph, pair, SCHEMA_PROPERTY_ID, type);
    emit(mapping, pair, SCHEMA_VALUE, identifier);
    graph_add(mapping->graph, node, SCHEMA_IDENTIFIER, pair);
}

rdf_term_t *mods_agent_node(mapping_t *mapping, const agent_t *agent)
{
    rdf_term_t *node = node_with_classes(mapping, agent->iri, agent_classes[agent->class]);
    emit(mapping, node, FOAF_NAME, agent->name);
    if (agent->class == AGENT_PERSON) {
        emit(mapping, node, FOAF_FAMILY_NAME, agent->family_name);
        emit(mapping, node, FOAF_GIVEN_NAME, agent->given_name);
    }
    emit(mapping, node, POWDER_DESCRIBED_BY, agent->gnd);
    emit(mapping, node, POWDER_DESCRIBED_BY, agent->authority);
    emit_all(mapping, node, SCHEMA_SAME_AS, &agent->same_as);
    FOR_EACH (const value_t, identifier, &agent->identifiers) {
        mods_emit_typed_identifier(mapping, node, identifier);
    }
    emit_all(mapping, node, SCHEMA_JOB_TITLE, &agent->job_titles);
    if (agent->card) {
        emit_all(mapping, node, SCHEMA_EMAIL, &agent->card->emails);
    }
    FOR_EACH (const agent_t, employer, &agent->affiliations) {
        graph_add(mapping->graph, node, SCHEMA_AFFILIATION, mods_agent_node(mapping, employer));
    }
    return node;
}

void mods_emit_roles(mapping_t *mapping, rdf_term_t *subject, const mods_role_terms_t *roles,
                     const mods_name_t *name)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *agent = graph_iri(graph, name->agent->iri);
    for (size_t role = 0; role < MODS_ROLES; role++) {
        if (name->roles[role] && graph_add(graph, subject, roles->of[role], agent)) {
            mapping_expresses(mapping, name->roles[role]);
        }
    }
    if (name->is_contributor) {
        graph_add(graph, subject, roles->contributor, agent);
    }
}

rdf_term_t *mods_concept_node(mapping_t *mapping, const mods_term_t *term)
{
    rdf_term_t *node = graph_resource(mapping->graph, term->iri, SKOS_CONCEPT);
    mapping_expresses_all(mapping, &term->concept.origins);
    emit_all(mapping, node, SKOS_PREF_LABEL, &term->concept.labels);
    emit_as_text(mapping, node, SKOS_NOTATION, term->concept.code);
    return node;
}

rdf_term_t *mods_abstract_node(mapping_t *mapping, const mods_passage_t *abstract)
{
    rdf_term_t *node = node_with_classes(mapping, abstract->iri, abstract_classes);
    emit(mapping, node, SCHEMA_TEXT, abstract->text);
    return node;
}

rdf_term_t *mods_contents_node(mapping_t *mapping, const mods_passage_t *contents)
{
    rdf_term_t *node = node_with_classes(mapping, contents->iri, contents_classes);
    emit(mapping, node, SCHEMA_TEXT, contents->text);
    return node;
}

void mods_emit_classes(mapping_t *mapping, const mods_t *mods)
{
    term_id_t expression = FRBR_SELF_CONTAINED_EXPRESSION;
    if (mods->publication.host) {
        expression = FRBR_EXPRESSION_FRAGMENT;
    }
    const term_id_t classes[] = {mods->publication.genre->cerif, expression, RDA_EXPRESSION,
                                 BIBO_DOCUMENT, NO_TERM};
    graph_add_classes(mapping->graph, mapping->resource, classes);
    FOR_EACH (const mods_term_t, genre, &mods->publication.genres) {
        graph_add(mapping->graph, mapping->resource, DCT_TYPE, mods_concept_node(mapping, genre));
    }
}

static void emit_terms_of_use(rdf_graph_t *graph, rdf_term_t *description,
                              const char *const *dataset)
{
    graph_add_iri(graph, description, CC_LICENSE, dataset[DATASET_LICENSE]);
    graph_add_iri(graph, description, CC_ATTRIBUTION_URL, dataset[DATASET_PUBLISHER_URL]);
    graph_add_text(graph, description, CC_ATTRIBUTION_NAME, dataset[DATASET_PUBLISHER]);
    graph_add(graph, description, DCT_HAS_VERSION,
              graph_resource(graph, dataset[DATASET_VERSION], SKOS_CONCEPT));
    graph_add(graph, description, DCT_ACCESS_RIGHTS,
              graph_resource(graph, dataset[DATASET_ACCESS_RIGHTS], SKOS_CONCEPT));
}

void mods_emit_description(mapping_t *mapping, const mods_t *mods)
{
    if (mapping->is_bare) {
        return;
    }
    rdf_graph_t *graph = mapping->graph;
    const record_t *record = mapping->record;
    const char *const *dataset = record->settings->dataset;
    rdf_term_t *description =
        node_with_classes(mapping, mapping->record->name, description_classes);
    graph_add(graph, mapping->resource, POWDER_DESCRIBED_BY, description);
    graph_add_iri(graph, description, POWDER_DESCRIBED_BY,
                  text_join(record->pool, mapping->record->name, "-", "meta"));
    emit_all(mapping, description, DCT_CREATED, &mods->creation_dates);
    emit_all(mapping, description, DCT_MODIFIED, &mods->change_dates);
    emit_all(mapping, description, RDFS_COMMENT, &mods->record_notes);
    emit_all(mapping, description, DC_CONTRIBUTOR, &mods->record_sources);
    emit_all(mapping, description, DC_LANGUAGE, &mods->record_languages);
    emit_terms_of_use(graph, description, dataset);
    mapping->states_license = true;

    const char *iri = dataset[DATASET_CATALOG];
    if (!iri) {
        iri = text_join(record->pool, record->url, "#", "catalog");
    }
    rdf_term_t *catalog = graph_resource(graph, iri, SCHEMA_DATA_CATALOG);
    graph_add_text(graph, catalog, SCHEMA_NAME, dataset[DATASET_TITLE]);
    graph_add(graph, catalog, SCHEMA_HAS_DATASET, description);
}
