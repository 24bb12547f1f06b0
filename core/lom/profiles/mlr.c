/* The `mlr` profile: ISO/IEC 19788. */
#include "lom/emit_2015.h"
#include "lom/emit_mlr.h"
#include "lom/profiles/profiles.h"
#include "record/concepts/rights.h"
#include "util/text.h"
#include "value/language.h"

static const term_correspondence_t resource_types[] = {
    {"diagram", MLR_TYPE_STILL_IMAGE},
    {"figure", MLR_TYPE_STILL_IMAGE},
    {"graph", MLR_TYPE_STILL_IMAGE},
    {"slide", MLR_TYPE_STILL_IMAGE},
    {"table", MLR_TYPE_DATASET},
    {"narrative text", MLR_TYPE_WRITTEN_TEXT},
    {0},
};

static const term_correspondence_t learning_methods[] = {
    {"questionnaire", MLR_METHOD_SELF_ASSESS},
    {"exam", MLR_METHOD_SELF_ASSESS},
    {"self assessment", MLR_METHOD_SELF_ASSESS},
    {"exercise", MLR_METHOD_PRACTICE},
    {"experiment", MLR_METHOD_TRAIN},
    {"problem statement", MLR_METHOD_TRAIN},
    {"simulation", MLR_METHOD_SIMULATE},
    {0},
};

static const term_correspondence_t audience_roles[] = {
    {"learner", MLR_AUDIENCE_LEARNER},
    {"manager", MLR_AUDIENCE_MEDIATOR},
    {"teacher", MLR_AUDIENCE_TEACHER},
    {0},
};

/* A language goes under `for_code` as its ISO 639-3 code, or else under `for_other` as written. */
static void emit_languages(mapping_t *mapping, rdf_term_t *subject, term_id_t for_code,
                           term_id_t for_other, const value_list_t *languages)
{
    FOR_EACH (const value_t, language, languages) {
        const char *code = language_iso639_3(mapping->record->pool, language->text);
        if (code) {
            emit(mapping, subject, for_code, value_respelled(mapping->record, language, code));
        } else {
            emit(mapping, subject, for_other, language);
        }
    }
}

static void emit_general(mapping_t *mapping, const lom_t *lom)
{
    rdf_term_t *resource = mapping->resource;
    graph_add_class(mapping->graph, resource, MLR_LEARNING_RESOURCE);
    lom_emit_langstrings(mapping, MLR_TITLE, &lom->titles);
    FOR_EACH (const lom_identifier_t, identifier, &lom->identifiers) {
        const value_t *value = identifier->value;
        emit(mapping, resource, value->is_iri ? MLR_IDENTIFIER : MLR_IDENTIFIER_TEXT, value);
    }
    emit_languages(mapping, resource, MLR_LANGUAGE, MLR_LANGUAGE_TEXT, &lom->languages);
    lom_emit_langstrings(mapping, MLR_DESCRIPTION, &lom->descriptions);
    emit_all(mapping, resource, MLR_SUBJECT, &lom->keywords);
    lom_emit_langstrings(mapping, MLR_COVERAGE, &lom->coverages);
    if (text_equals(lom_standard(&lom->structures), "collection")) {
        graph_add_term(mapping->graph, resource, MLR_TYPE, MLR_TYPE_COLLECTION);
        mapping_expresses(mapping, lom_value(&lom->structures));
    }
}

static void emit_meta_metadata(mapping_t *mapping, const lom_t *lom)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *record = graph_resource(graph, mapping->record->name, MLR_RECORD);
    graph_add(graph, mapping->resource, MLR_HAS_RECORD, record);
    graph_add(graph, record, MLR_DESCRIBES, mapping->resource);
    graph_add_text(graph, record, MLR_RECORD_IRI, mapping->record->name);
    FOR_EACH (const lom_identifier_t, identifier, &lom->meta_identifiers) {
        emit_as_text(mapping, record, MLR_RECORD_IDENTIFIER, identifier->value);
    }
    emit_all(mapping, record, MLR_RECORD_SCHEMA, &lom->meta_schemas);
    emit_languages(mapping, record, MLR_RECORD_LANGUAGE, MLR_RECORD_LANGUAGE, &lom->meta_languages);
    lom_mlr_emit_meta_contributions(mapping, record, lom);
}

static void emit_technical(mapping_t *mapping, const lom_t *lom)
{
    rdf_term_t *resource = mapping->resource;
    FOR_EACH (const lom_format_t, format, &lom->formats) {
        emit(mapping, resource, MLR_FORMAT_TEXT, format->written);
        emit(mapping, resource, MLR_FORMAT_TEXT, format->media_type);
        emit(mapping, resource, MLR_MEDIA_TYPE, format->media_type);
    }
    FOR_EACH (const lom_location_t, location, &lom->locations) {
        emit(mapping, resource, MLR_LOCATION, location->written);
    }
    emit_all(mapping, resource, MLR_SIZE, &lom->sizes);
    emit_all(mapping, resource, MLR_DURATION, &lom->durations);
    emit_all(mapping, resource, MLR_REQUIREMENT, &lom->requirements);
}

static rdf_term_t *audience_of(mapping_t *mapping, const lom_educational_t *educational)
{
    rdf_term_t *audience = graph_node(mapping->graph, MLR_AUDIENCE);
    FOR_EACH (const lom_term_t, role, &educational->user_roles) {
        lom_mlr_emit_term(mapping, audience, MLR_AUDIENCE_ROLE, audience_roles, role);
    }
    FOR_EACH (const lom_term_t, context, &educational->contexts) {
        emit(mapping, audience, MLR_AUDIENCE_LEVEL, context->written);
    }
    emit_languages(mapping, audience, MLR_AUDIENCE_LANGUAGE, MLR_AUDIENCE_LANGUAGE,
                   &educational->languages);
    return audience;
}

/* Each range of ages has its own audience, or nobody could tell which two ends belong together.
 * Only the first few repeat the roles, levels and languages, so that the graph stays linear. */
static void emit_audiences(mapping_t *mapping, const lom_educational_t *educational)
{
    enum { MOST_FULL_AUDIENCES = 16 };
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *audience = audience_of(mapping, educational);
    const char *before = NULL;
    size_t count = 1;
    FOR_EACH (const lom_ages_t, ages, &educational->ages) {
        /* A translation gives the same range again. */
        if (before && !text_equals(before, ages->range->text)) {
            if (++count <= MOST_FULL_AUDIENCES) {
                audience = audience_of(mapping, educational);
            } else {
                audience = graph_node(graph, MLR_AUDIENCE);
            }
        }
        emit(mapping, audience, MLR_MINIMUM_AGE, ages->least);
        emit(mapping, audience, MLR_MAXIMUM_AGE, ages->most);
        graph_add(graph, mapping->resource, MLR_HAS_AUDIENCE, audience);
        before = ages->range->text;
    }
    graph_add(graph, mapping->resource, MLR_HAS_AUDIENCE, audience);
}

static void emit_educational(mapping_t *mapping, const lom_educational_t *educational)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *resource = mapping->resource;
    rdf_term_t *activity = graph_node(graph, MLR_ACTIVITY);
    FOR_EACH (const lom_term_t, type, &educational->resource_types) {
        emit(mapping, resource, MLR_TYPE_TEXT, type->written);
        graph_add_term(graph, resource, MLR_TYPE, term_for(resource_types, type->standard));
        graph_add_term(graph, activity, MLR_ACTIVITY_METHOD,
                       term_for(learning_methods, type->standard));
    }
    emit_all(mapping, activity, MLR_LEARNING_TIME, &educational->learning_times);
    graph_add(graph, resource, MLR_HAS_ACTIVITY, activity);
    emit_audiences(mapping, educational);
    rdf_term_t *annotation = graph_node(graph, MLR_ANNOTATION);
    emit_all(mapping, annotation, MLR_ANNOTATION_TEXT, &educational->descriptions);
    graph_add(graph, resource, MLR_HAS_ANNOTATION, annotation);
}

static void emit_relation(mapping_t *mapping, const lom_relation_t *relation)
{
    if (!text_equals(lom_standard(&relation->kinds), "isbasedon")) {
        emit_all(mapping, mapping->resource, MLR_RELATION, &relation->targets);
        return;
    }
    FOR_EACH (const value_t, target, &relation->targets) {
        emit(mapping, mapping->resource, MLR_SOURCE, target);
        if (target->is_iri) {
            emit(mapping, mapping->resource, MLR_SOURCE_IRI, target);
        }
        mapping_expresses(mapping, lom_value(&relation->kinds));
    }
}

static void emit_annotation(mapping_t *mapping, const lom_annotation_t *annotation)
{
    rdf_term_t *node = graph_node(mapping->graph, MLR_ANNOTATION);
    emit_all(mapping, node, MLR_ANNOTATION_TEXT, &annotation->descriptions);
    FOR_EACH (const agent_t, agent, &annotation->agents) {
        graph_add(mapping->graph, node, MLR_ANNOTATOR, lom_mlr_agent(mapping, agent));
    }
    emit(mapping, node, MLR_ANNOTATION_DATE, annotation->date.value);
    lom_2015_describe_date(mapping, node, &annotation->date);
    graph_add(mapping->graph, mapping->resource, MLR_HAS_ANNOTATION, node);
}

static void emit_values(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                        const lom_classification_t *classification)
{
    bool has_emitted = emit_all(mapping, subject, predicate, &classification->texts);
    FOR_EACH (const lom_taxon_path_t, path, &classification->paths) {
        has_emitted |= emit_all(mapping, subject, predicate, &path->values);
    }
    if (has_emitted) {
        mapping_expresses(mapping, lom_value(&classification->purposes));
    }
}

static void emit_classification(mapping_t *mapping, const lom_classification_t *classification)
{
    if (text_equals(lom_standard(&classification->purposes), "educational level")) {
        rdf_term_t *curriculum = graph_node(mapping->graph, MLR_CURRICULUM);
        emit_values(mapping, curriculum, MLR_CURRICULUM_LEVEL, classification);
        graph_add(mapping->graph, mapping->resource, MLR_HAS_CURRICULUM, curriculum);
    } else if (lom_is_subject(classification)) {
        emit_values(mapping, mapping->resource, MLR_SUBJECT, classification);
    }
}

void lom_to_mlr(mapping_t *mapping, const lom_t *lom)
{
    mapping->keeps_language_tags = mapping->graph->edition == EDITION_DRAFT;
    emit_general(mapping, lom);
    lom_mlr_emit_life_cycle(mapping, lom);
    emit_technical(mapping, lom);
    FOR_EACH (const lom_educational_t, educational, &lom->educationals) {
        emit_educational(mapping, educational);
    }
    lom_emit_rights(mapping, MLR_RIGHTS, lom);
    /* MLR has rights only as text, in which no query can find a licence. */
    FOR_EACH (const concept_t, license, &lom->licenses) {
        if (license->iri) {
            emit_license(mapping, mapping->resource, DCT_LICENSE, license, NO_TERM, NO_TERM);
        }
    }
    FOR_EACH (const lom_relation_t, relation, &lom->relations) {
        emit_relation(mapping, relation);
    }
    FOR_EACH (const lom_annotation_t, annotation, &lom->annotations) {
        emit_annotation(mapping, annotation);
    }
    FOR_EACH (const lom_classification_t, classification, &lom->classifications) {
        emit_classification(mapping, classification);
    }
    emit_meta_metadata(mapping, lom);
}
