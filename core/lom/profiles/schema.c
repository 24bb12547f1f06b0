/* The `schema` profile of LOM: a schema.org LearningResource, with LRMI's properties. */
#include "lom/profiles/schema.h"

#include "lom/emit.h"
#include "record/concepts/rights.h"
#include "util/correspondence.h"
#include "value/age.h"
#include "value/iri.h"
#include "value/period.h"
#include "value/school_level.h"
#include "value/sentence.h"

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

term_id_t lom_schema_date_property(const lom_contribution_t *contribution)
{
    return term_for(dates, lom_standard(&contribution->roles));
}

term_id_t lom_schema_alignment_property(const lom_classification_t *classification)
{
    return term_for(purposes, lom_standard(&classification->purposes));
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

static void emit_concept(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                         const concept_t *concept)
{
    const char *iri = concept->iri;
    if (text_equals(iri, mapping->record->resource)) {
        iri = NULL;
    }
    rdf_term_t *term = graph_resource(mapping->graph, iri, SCHEMA_DEFINED_TERM);
    if (iri) {
        mapping_expresses_all(mapping, &concept->origins);
    }
    emit_all(mapping, term, SCHEMA_NAME, &concept->labels);
    emit(mapping, term, SCHEMA_TERM_CODE, concept->code);
    emit_term_set(mapping, term, concept->scheme);
    graph_add(mapping->graph, subject, predicate, term);
}

/* A term is text unless it has an IRI. A value of LOMv1.0 is always given as text too, so that one
 * query finds it in records of every vocabulary. */
static void emit_terms(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                       const lom_term_list_t *terms)
{
    FOR_EACH (const lom_term_t, term, terms) {
        if (term->standard || !term->concept->iri) {
            emit(mapping, subject, predicate, term->value);
        }
        if (term->concept->iri) {
            emit_concept(mapping, subject, predicate, term->concept);
        }
    }
}

/* Prose, a school level and an age are neither a place nor a period, and schema.org has no term for
 * any other coverage. */
static term_id_t coverage_property(apr_pool_t *pool, const value_t *string)
{
    const bool is_age = age_range_names_ages(age_range_parse(pool, string->text));
    if (is_age || is_school_level(string->text) || is_sentence(string->text)) {
        return DC_COVERAGE;
    }
    return period_is_in(string->text) ? SCHEMA_TEMPORAL_COVERAGE : SCHEMA_SPATIAL_COVERAGE;
}

/* The words that decide are known in a few languages, but what holds for a text holds for its
 * translations. */
static void emit_coverage(mapping_t *mapping, const lom_langstring_t *coverage)
{
    apr_pool_t *pool = mapping->record->pool;
    const bool is_translated = lom_is_translated(coverage);
    term_id_t shared = SCHEMA_SPATIAL_COVERAGE;
    if (is_translated) {
        FOR_EACH (const value_t, string, &coverage->strings) {
            shared = shared == SCHEMA_SPATIAL_COVERAGE ? coverage_property(pool, string) : shared;
        }
    }
    FOR_EACH (const value_t, string, &coverage->strings) {
        emit(mapping, mapping->resource, is_translated ? shared : coverage_property(pool, string),
             string);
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
    const value_list_t languages = lom_language_tags(mapping->record, lom);
    emit_all(mapping, resource, SCHEMA_IN_LANGUAGE, &languages);
    emit_all(mapping, resource, SCHEMA_KEYWORDS, &lom->keywords);
    FOR_EACH (const lom_langstring_t, coverage, &lom->coverages) {
        emit_coverage(mapping, coverage);
    }
    emit_all(mapping, resource, SCHEMA_VERSION, &lom->versions);
    emit_terms(mapping, resource, SCHEMA_CREATIVE_WORK_STATUS, &lom->statuses);
}

static rdf_term_t *agent_node(mapping_t *mapping, const agent_t *agent)
{
    static const term_id_t classes[] = {
        [AGENT_UNKNOWN] = NO_TERM,
        [AGENT_PERSON] = SCHEMA_PERSON,
        [AGENT_ORGANIZATION] = SCHEMA_ORGANIZATION,
    };
    static const term_id_t links_to_body[] = {
        [AGENT_UNKNOWN] = SCHEMA_MEMBER_OF,
        [AGENT_PERSON] = SCHEMA_AFFILIATION,
        [AGENT_ORGANIZATION] = SCHEMA_PARENT_ORGANIZATION,
    };
    rdf_term_t *node = graph_resource(mapping->graph, agent->iri, classes[agent->class]);
    if (agent->iri) {
        mapping_expresses(mapping, agent->card->identifier);
    }
    emit(mapping, node, SCHEMA_NAME, agent->name);
    emit(mapping, node, SCHEMA_GIVEN_NAME, agent->given_name);
    emit(mapping, node, SCHEMA_FAMILY_NAME, agent->family_name);
    emit_all(mapping, node, SCHEMA_JOB_TITLE, &agent->job_titles);
    emit_all(mapping, node, SCHEMA_EMAIL, &agent->card->emails);
    lom_note_contacts(mapping, agent);
    emit_all(mapping, node, SCHEMA_SAME_AS, &agent->same_as);
    FOR_EACH (const agent_t, body, &agent->affiliations) {
        graph_add(mapping->graph, node, links_to_body[agent->class], agent_node(mapping, body));
    }
    const value_t *organization = agent->card->organization;
    if (agent->affiliations.count == 0 &&
        !text_equals(value_string(organization), value_string(agent->name))) {
        emit(mapping, node, SCHEMA_ALTERNATE_NAME, organization);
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
    const term_id_t credit = term_for(credits, lom_standard(&contribution->roles));
    if (credit == NO_TERM) {
        emit_agents(mapping, mapping->resource, SCHEMA_CONTRIBUTOR, &contribution->agents);
    } else if (emit_agents(mapping, mapping->resource, credit, &contribution->agents)) {
        mapping_expresses(mapping, lom_value(&contribution->roles));
    }
}

static const value_t *iso_date(const lom_date_t *date)
{
    return date->value ? date->value : date->in_words;
}

/* The date of another role is not known to be that of creation or of publication. It is given only
 * where the record has no better one. */
static void emit_dates(mapping_t *mapping, const lom_contribution_list_t *contributions)
{
    bool has_date = false;
    FOR_EACH (const lom_contribution_t, contribution, contributions) {
        if (emit(mapping, mapping->resource, lom_schema_date_property(contribution),
                 iso_date(&contribution->date))) {
            mapping_expresses(mapping, lom_value(&contribution->roles));
            has_date = true;
        }
    }
    FOR_EACH (const lom_contribution_t, contribution, contributions) {
        if (!has_date) {
            emit(mapping, mapping->resource, DCT_DATE, iso_date(&contribution->date));
        }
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

static void emit_educational(mapping_t *mapping, const lom_educational_t *educational)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *resource = mapping->resource;
    emit_terms(mapping, resource, SCHEMA_INTERACTIVITY_TYPE, &educational->interactivity_types);
    FOR_EACH (const lom_term_t, type, &educational->resource_types) {
        emit_concept(mapping, resource, SCHEMA_LEARNING_RESOURCE_TYPE, type->concept);
    }
    rdf_term_t *audience = graph_node(graph, SCHEMA_EDUCATIONAL_AUDIENCE);
    emit_terms(mapping, audience, SCHEMA_EDUCATIONAL_ROLE, &educational->user_roles);
    graph_add(graph, resource, SCHEMA_AUDIENCE, audience);
    emit_terms(mapping, resource, SCHEMA_EDUCATIONAL_LEVEL, &educational->contexts);
    FOR_EACH (const lom_ages_t, ages, &educational->ages) {
        emit(mapping, resource, SCHEMA_TYPICAL_AGE_RANGE, ages->range);
    }
    emit_all(mapping, resource, SCHEMA_TIME_REQUIRED, &educational->learning_times);
}

void lom_schema_emit_cost(mapping_t *mapping, const lom_t *lom)
{
    static const correspondence_t is_free[] = {{"no", "true"}, {"yes", "false"}, {0}};
    rdf_graph_t *graph = mapping->graph;
    const char *boolean = correspondence_find(is_free, lom_standard(&lom->costs));
    if (graph_add(graph, mapping->resource, SCHEMA_IS_ACCESSIBLE_FOR_FREE,
                  graph_typed(graph, boolean, XSD_BOOLEAN))) {
        mapping_expresses(mapping, lom_value(&lom->costs));
    }
}

static void emit_rights(mapping_t *mapping, const lom_t *lom)
{
    lom_schema_emit_cost(mapping, lom);
    FOR_EACH (const concept_t, license, &lom->licenses) {
        emit_license(mapping, mapping->resource, SCHEMA_LICENSE, license, SCHEMA_CREATIVE_WORK,
                     SCHEMA_NAME);
    }
    mapping_expresses_all(mapping, &lom->license_codes);
    emit_all(mapping, mapping->resource, SCHEMA_COPYRIGHT_NOTICE, &lom->rights_texts);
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
    emit(mapping, comment, SCHEMA_DATE_CREATED, iso_date(&annotation->date));
    graph_add(mapping->graph, mapping->resource, SCHEMA_HAS_COMMENT, comment);
}

static void emit_classification(mapping_t *mapping, const lom_classification_t *classification)
{
    term_id_t predicate = lom_schema_alignment_property(classification);
    if (lom_is_subject(classification)) {
        predicate = SCHEMA_ABOUT;
    }
    if (predicate == NO_TERM) {
        return;
    }
    bool has_emitted = emit_all(mapping, mapping->resource, predicate, &classification->texts);
    FOR_EACH (const lom_taxon_path_t, path, &classification->paths) {
        FOR_EACH (const concept_t, taxon, &path->taxa) {
            emit_concept(mapping, mapping->resource, predicate, taxon);
            has_emitted = true;
        }
    }
    if (has_emitted) {
        mapping_expresses(mapping, lom_value(&classification->purposes));
    }
}

void lom_schema_describe(mapping_t *mapping, const lom_t *lom, term_id_t class)
{
    mapping->graph->plain_prefix = "schema";
    graph_add_class(mapping->graph, mapping->resource, class);
    emit_general(mapping, lom);
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        emit_contribution(mapping, contribution);
    }
    emit_dates(mapping, &lom->contributions);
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

void lom_to_schema(mapping_t *mapping, const lom_t *lom)
{
    lom_schema_describe(mapping, lom, SCHEMA_LEARNING_RESOURCE);
}
