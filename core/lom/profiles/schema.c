/* The `schema` profile of LOM: a schema.org LearningResource, with LRMI's properties. */
#include "lom/emit.h"
#include "lom/profiles/profiles.h"
#include "util/correspondence.h"
#include "value/iri.h"

static const term_correspondence_t credits[] = {
    {"author", SCHEMA_CREATOR},
    {"publisher", SCHEMA_PUBLISHER},
    {"editor", SCHEMA_EDITOR},
    {0},
};

static const term_correspondence_t dates[] = {
    {"author", SCHEMA_DATE_CREATED},
    {"publisher", SCHEMA_DATE_PUBLISHED},
    {0},
};

static const term_correspondence_t relations[] = {
    {"ispartof", SCHEMA_IS_PART_OF},
    {"haspart", SCHEMA_HAS_PART},
    {"isbasedon", SCHEMA_IS_BASED_ON},
    {"references", SCHEMA_CITATION},
    {"isversionof", SCHEMA_EXAMPLE_OF_WORK},
    {"hasversion", SCHEMA_WORK_EXAMPLE},
    {0},
};

static const term_correspondence_t purposes[] = {
    {"educational level", SCHEMA_EDUCATIONAL_LEVEL},
    {"educational objective", SCHEMA_TEACHES},
    {"competency", SCHEMA_TEACHES},
    {"prerequisite", SCHEMA_COMPETENCY_REQUIRED},
    {0},
};

static void emit_terms(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                       const lom_term_list_t *terms)
{
    FOR_EACH (const lom_term_t, term, terms) {
        emit(mapping, subject, predicate, term->value);
    }
}

static void emit_general(mapping_t *mapping, const lom_t *lom)
{
    rdf_term_t *resource = mapping->resource;
    lom_emit_langstrings(mapping, SCHEMA_NAME, &lom->titles);
    lom_emit_langstrings(mapping, SCHEMA_DESCRIPTION, &lom->descriptions);
    FOR_EACH (const lom_identifier_t, identifier, &lom->identifiers) {
        emit_as_text(mapping, resource, SCHEMA_IDENTIFIER, identifier->value);
    }
    FOR_EACH (const value_t, language, &lom->languages) {
        emit(mapping, resource, SCHEMA_IN_LANGUAGE,
             value_as_language_tag(mapping->record, language));
    }
    emit_all(mapping, resource, SCHEMA_KEYWORDS, &lom->keywords);
    lom_emit_langstrings(mapping, SCHEMA_SPATIAL_COVERAGE, &lom->coverages);
    emit_all(mapping, resource, SCHEMA_VERSION, &lom->versions);
    emit_terms(mapping, resource, SCHEMA_CREATIVE_WORK_STATUS, &lom->statuses);
}

static rdf_term_t *agent_node(mapping_t *mapping, const agent_t *agent)
{
    static const term_id_t classes[] = {
        [AGENT_UNKNOWN] = SCHEMA_PERSON,
        [AGENT_PERSON] = SCHEMA_PERSON,
        [AGENT_ORGANIZATION] = SCHEMA_ORGANIZATION,
    };
    rdf_term_t *node = graph_resource(mapping->graph, agent->iri, classes[agent->class]);
    if (agent->iri) {
        mapping_expresses(mapping, agent->card->identifier);
    }
    emit(mapping, node, SCHEMA_NAME, agent->name);
    emit(mapping, node, SCHEMA_GIVEN_NAME, agent->given_name);
    emit(mapping, node, SCHEMA_FAMILY_NAME, agent->family_name);
    emit_all(mapping, node, SCHEMA_EMAIL, &agent->card->emails);
    lom_note_contacts(mapping, agent);
    FOR_EACH (const agent_t, employer, &agent->affiliations) {
        graph_add(mapping->graph, node, SCHEMA_AFFILIATION, agent_node(mapping, employer));
    }
    return node;
}

/* True if any agent was emitted. */
static bool emit_agents(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                        const agent_list_t *agents)
{
    bool has_emitted = false;
    FOR_EACH (const agent_t, agent, agents) {
        has_emitted |= graph_add(mapping->graph, subject, predicate, agent_node(mapping, agent));
    }
    return has_emitted;
}

static void emit_contribution(mapping_t *mapping, const lom_contribution_t *contribution)
{
    const char *role = lom_standard(&contribution->roles);
    const term_id_t credit = term_for(credits, role);
    if (credit == NO_TERM) {
        emit_agents(mapping, mapping->resource, SCHEMA_CONTRIBUTOR, &contribution->agents);
    } else if (emit_agents(mapping, mapping->resource, credit, &contribution->agents)) {
        mapping_expresses(mapping, lom_value(&contribution->roles));
    }
    if (emit(mapping, mapping->resource, term_for(dates, role), contribution->date.value)) {
        mapping_expresses(mapping, lom_value(&contribution->roles));
    }
}

static void emit_technical(mapping_t *mapping, const lom_t *lom)
{
    FOR_EACH (const lom_format_t, format, &lom->formats) {
        emit(mapping, mapping->resource, SCHEMA_ENCODING_FORMAT, lom_format_value(format));
    }
    FOR_EACH (const lom_location_t, location, &lom->locations) {
        emit(mapping, mapping->resource, SCHEMA_URL, location->iri);
    }
    rdf_term_t *encoding = graph_node(mapping->graph, SCHEMA_MEDIA_OBJECT);
    emit_all(mapping, encoding, SCHEMA_CONTENT_SIZE, &lom->sizes);
    emit_all(mapping, encoding, SCHEMA_DURATION, &lom->durations);
    graph_add(mapping->graph, mapping->resource, SCHEMA_ENCODING, encoding);
}

static void emit_term_set(mapping_t *mapping, rdf_term_t *term, const value_t *source)
{
    const char *iri = iri_from_record(mapping->record->pool, value_string(source));
    if (iri) {
        emit(mapping, term, SCHEMA_IN_DEFINED_TERM_SET,
             value_respelled_as_iri(mapping->record, source, iri));
    } else {
        emit_as_text(mapping, term, SCHEMA_IN_DEFINED_TERM_SET, source);
    }
}

static void emit_educational(mapping_t *mapping, const lom_educational_t *educational)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *resource = mapping->resource;
    emit_terms(mapping, resource, SCHEMA_INTERACTIVITY_TYPE, &educational->interactivity_types);
    FOR_EACH (const lom_term_t, type, &educational->resource_types) {
        rdf_term_t *term = graph_node(graph, SCHEMA_DEFINED_TERM);
        emit(mapping, term, SCHEMA_NAME, type->written);
        emit_term_set(mapping, term, value_text(mapping->record, NULL, type->source));
        graph_add(graph, resource, SCHEMA_LEARNING_RESOURCE_TYPE, term);
    }
    rdf_term_t *audience = graph_node(graph, SCHEMA_EDUCATIONAL_AUDIENCE);
    emit_terms(mapping, audience, SCHEMA_EDUCATIONAL_ROLE, &educational->user_roles);
    graph_add(graph, resource, SCHEMA_AUDIENCE, audience);
    emit_terms(mapping, resource, SCHEMA_EDUCATIONAL_LEVEL, &educational->contexts);
    FOR_EACH (const lom_ages_t, ages, &educational->ages) {
        emit(mapping, resource, SCHEMA_TYPICAL_AGE_RANGE, ages->written);
    }
    emit_all(mapping, resource, SCHEMA_TIME_REQUIRED, &educational->learning_times);
}

static void emit_rights(mapping_t *mapping, const lom_t *lom)
{
    static const correspondence_t is_free[] = {{"no", "true"}, {"yes", "false"}, {0}};
    rdf_graph_t *graph = mapping->graph;
    const char *boolean = correspondence_find(is_free, lom_standard(&lom->costs));
    if (graph_add(graph, mapping->resource, SCHEMA_IS_ACCESSIBLE_FOR_FREE,
                  graph_typed(graph, boolean, XSD_BOOLEAN))) {
        mapping_expresses(mapping, lom_value(&lom->costs));
    }
    FOR_EACH (const value_t, description, &lom->rights_descriptions) {
        const value_list_t licenses = lom_licenses_in_description(mapping->record, description);
        if (!emit_all(mapping, mapping->resource, SCHEMA_LICENSE, &licenses)) {
            emit(mapping, mapping->resource, SCHEMA_COPYRIGHT_NOTICE, description);
        } else if (strchr(description->text, ' ')) {
            mapping_note(mapping, description, MLR_NOTE_UNMAPPED,
                         "only the licence's URL is mapped");
        }
    }
    FOR_EACH (const lom_term_t, restriction, &lom->restrictions) {
        const value_list_t licenses = lom_licenses_in_restriction(mapping->record, restriction);
        emit_all(mapping, mapping->resource, SCHEMA_LICENSE, &licenses);
    }
}

static void emit_relation(mapping_t *mapping, const lom_relation_t *relation)
{
    const term_id_t predicate = term_for(relations, lom_standard(&relation->kinds));
    if (emit_all(mapping, mapping->resource, predicate, &relation->targets)) {
        mapping_expresses(mapping, lom_value(&relation->kinds));
    }
}

static void emit_annotation(mapping_t *mapping, const lom_annotation_t *annotation)
{
    rdf_term_t *comment = graph_node(mapping->graph, SCHEMA_COMMENT);
    emit_all(mapping, comment, SCHEMA_TEXT, &annotation->descriptions);
    emit_agents(mapping, comment, SCHEMA_AUTHOR, &annotation->agents);
    emit(mapping, comment, SCHEMA_DATE_CREATED, annotation->date.value);
    graph_add(mapping->graph, mapping->resource, SCHEMA_HAS_COMMENT, comment);
}

/* The taxa before the last become keywords, as French records use paths for lists. */
static void emit_path(mapping_t *mapping, term_id_t predicate, const lom_taxon_path_t *path)
{
    size_t left = path->taxa.count;
    FOR_EACH (const lom_taxon_t, taxon, &path->taxa) {
        if (--left > 0) {
            emit_all(mapping, mapping->resource, SCHEMA_KEYWORDS, &taxon->entries);
            continue;
        }
        rdf_term_t *term = graph_node(mapping->graph, SCHEMA_DEFINED_TERM);
        emit_all(mapping, term, SCHEMA_NAME, &taxon->entries);
        emit_all(mapping, term, SCHEMA_TERM_CODE, &taxon->ids);
        emit_term_set(mapping, term, LIST_FIRST(&path->sources));
        graph_add(mapping->graph, mapping->resource, predicate, term);
    }
}

static void emit_classification(mapping_t *mapping, const lom_classification_t *classification)
{
    term_id_t predicate = term_for(purposes, lom_standard(&classification->purposes));
    if (lom_is_subject(classification)) {
        predicate = SCHEMA_ABOUT;
    }
    if (predicate == NO_TERM) {
        return;
    }
    bool has_emitted = emit_all(mapping, mapping->resource, predicate, &classification->texts);
    FOR_EACH (const lom_taxon_path_t, path, &classification->paths) {
        emit_path(mapping, predicate, path);
        has_emitted |= path->taxa.count > 0;
    }
    if (has_emitted) {
        mapping_expresses(mapping, lom_value(&classification->purposes));
    }
}

void lom_to_schema(mapping_t *mapping, const lom_t *lom)
{
    mapping->graph->plain_prefix = "schema";
    graph_add_class(mapping->graph, mapping->resource, SCHEMA_LEARNING_RESOURCE);
    emit_general(mapping, lom);
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        emit_contribution(mapping, contribution);
    }
    emit_technical(mapping, lom);
    FOR_EACH (const lom_educational_t, educational, &lom->educationals) {
        emit_educational(mapping, educational);
    }
    emit_rights(mapping, lom);
    FOR_EACH (const lom_relation_t, relation, &lom->relations) {
        emit_relation(mapping, relation);
    }
    FOR_EACH (const lom_annotation_t, annotation, &lom->annotations) {
        emit_annotation(mapping, annotation);
    }
    FOR_EACH (const lom_classification_t, classification, &lom->classifications) {
        emit_classification(mapping, classification);
    }
    graph_add_iri(mapping->graph, mapping->resource, SCHEMA_MAIN_ENTITY_OF_PAGE,
                  mapping->record->url);
}
