/* The `mlr` profile: ISO/IEC 19788. */
#include "lom/emit_mlr.h"
#include "value/language.h"

static const correspondence_t resource_types[] = {
    {"diagram", MLR3_TERM("VA.2:T011")},
    {"figure", MLR3_TERM("VA.2:T011")},
    {"graph", MLR3_TERM("VA.2:T011")},
    {"slide", MLR3_TERM("VA.2:T011")},
    {"table", MLR3_TERM("VA.2:T002")},
    {"narrative text", MLR3_TERM("VA.2:T012")},
    {NULL, NULL},
};

static const correspondence_t learning_methods[] = {
    {"questionnaire", MLR5_TERM("VA.3:T130")},   {"exam", MLR5_TERM("VA.3:T130")},
    {"self assessment", MLR5_TERM("VA.3:T130")}, {"exercise", MLR5_TERM("VA.3:T140")},
    {"experiment", MLR5_TERM("VA.3:T150")},      {"problem statement", MLR5_TERM("VA.3:T150")},
    {"simulation", MLR5_TERM("VA.3:T160")},      {NULL, NULL},
};

static const correspondence_t audience_roles[] = {
    {"learner", MLR5_TERM("VA.2:T010")},
    {"manager", MLR5_TERM("VA.2:T020")},
    {"teacher", MLR5_TERM("VA.2:T040")},
    {NULL, NULL},
};

static void emit_languages(mapping_t *mapping, rdf_term_t *subject, const char *for_code,
                           const char *for_other, const list_t *languages)
{
    FOR_EACH (const value_t, language, languages) {
        const char *code = language_iso639_3(mapping->record->pool, language->text);
        emit(mapping, subject, code ? for_code : for_other,
             code ? value_text(mapping->record, language->from, code) : language);
    }
}

static void emit_general(mapping_t *mapping, const lom_t *lom)
{
    rdf_term_t *resource = mapping->resource;
    graph_add_class(mapping->graph, resource, "mlr1:RC0002");
    lom_emit_langstrings(mapping, "mlr2:DES0100", &lom->titles);
    FOR_EACH (const lom_identifier_t, identifier, &lom->identifiers) {
        const value_t *value = identifier->value;
        emit(mapping, resource, value->is_iri ? "mlr3:DES0400" : "mlr2:DES1000", value);
    }
    emit_languages(mapping, resource, "mlr3:DES0500", "mlr2:DES1200", &lom->languages);
    lom_emit_langstrings(mapping, "mlr3:DES0200", &lom->descriptions);
    emit_all(mapping, resource, "mlr2:DES0300", &lom->keywords);
    lom_emit_langstrings(mapping, "mlr2:DES1400", &lom->coverages);
}

static void emit_meta_metadata(mapping_t *mapping, const lom_t *lom)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *record = graph_resource(graph, lom->record, "mlr8:RC0001");
    graph_add(graph, mapping->resource, "mlr8:DES0300", record);
    graph_add(graph, record, "mlr8:DES0200", mapping->resource);
    graph_add_text(graph, record, "mlr8:DES0100", lom->record);
    FOR_EACH (const lom_identifier_t, identifier, &lom->meta_identifiers) {
        emit_as_text(mapping, record, "mlr8:DES1400", identifier->value);
    }
    emit_all(mapping, record, "mlr8:DES0600", &lom->meta_schemas);
    emit_languages(mapping, record, "mlr8:DES0400", "mlr8:DES0400", &lom->meta_languages);
    mlr_emit_meta_contributions(mapping, record, lom);
}

static void emit_technical(mapping_t *mapping, const lom_t *lom)
{
    rdf_term_t *resource = mapping->resource;
    FOR_EACH (const lom_format_t, format, &lom->formats) {
        emit(mapping, resource, "mlr2:DES0900", format->written);
        emit(mapping, resource, "mlr2:DES0900", format->media_type);
        emit(mapping, resource, "mlr3:DES0300", format->media_type);
    }
    FOR_EACH (const lom_location_t, location, &lom->locations) {
        emit(mapping, resource, "mlr4:DES0100", location->written);
    }
    emit_all(mapping, resource, "mlr4:DES0200", &lom->sizes);
    emit_all(mapping, resource, "mlr4:DES0300", &lom->durations);
    emit_all(mapping, resource, "mlr4:DES0400", &lom->requirements);
}

static rdf_term_t *audience_of(mapping_t *mapping, const lom_educational_t *educational)
{
    rdf_term_t *audience = graph_node(mapping->graph, "mlr5:RC0002");
    FOR_EACH (const lom_term_t, role, &educational->user_roles) {
        graph_add(mapping->graph, audience, "mlr5:DES0600",
                  mlr_term_or_text(mapping, audience_roles, role));
    }
    FOR_EACH (const lom_ages_t, ages, &educational->ages) {
        emit(mapping, audience, "mlr5:DES2600", ages->least);
        emit(mapping, audience, "mlr5:DES2500", ages->most);
        if (!ages->least && !ages->most) {
            record_note(mapping->record, ages->written->from, MLR_NOTE_DROPPED,
                        "not an age range such as 10-13", ages->written->text);
        }
    }
    FOR_EACH (const lom_term_t, context, &educational->contexts) {
        emit(mapping, audience, "mlr5:DES0500", context->written);
    }
    emit_languages(mapping, audience, "mlr5:DES0400", "mlr5:DES0400", &educational->languages);
    return audience;
}

static void emit_educational(mapping_t *mapping, const lom_educational_t *educational)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *resource = mapping->resource;
    rdf_term_t *activity = graph_node(graph, "mlr5:RC0005");
    FOR_EACH (const lom_term_t, type, &educational->resource_types) {
        emit(mapping, resource, "mlr2:DES0800", type->written);
        graph_add_iri(graph, resource, "mlr3:DES0700",
                      correspondence_find(resource_types, type->standard));
        graph_add_iri(graph, activity, "mlr5:DES2100",
                      correspondence_find(learning_methods, type->standard));
    }
    emit_all(mapping, activity, "mlr5:DES3000", &educational->learning_times);
    graph_add(graph, resource, "mlr5:DES2000", activity);
    graph_add(graph, resource, "mlr5:DES1500", audience_of(mapping, educational));
    rdf_term_t *annotation = graph_node(graph, "mlr5:RC0001");
    emit_all(mapping, annotation, "mlr5:DES0200", &educational->descriptions);
    graph_add(graph, resource, "mlr5:DES1300", annotation);
}

static void emit_relation(mapping_t *mapping, const lom_relation_t *relation)
{
    static const correspondence_t kinds[] = {{"isbasedon", "mlr2:DES1100"}, {NULL, NULL}};
    const char *source = lom_corresponding(kinds, &relation->kinds);
    FOR_EACH (const value_t, target, &relation->targets) {
        emit(mapping, mapping->resource, source ? source : "mlr2:DES1300", target);
        emit(mapping, mapping->resource, source && target->is_iri ? "mlr3:DES0600" : NULL, target);
    }
}

static void emit_annotation(mapping_t *mapping, const lom_annotation_t *annotation)
{
    rdf_term_t *node = graph_node(mapping->graph, "mlr5:RC0001");
    emit_all(mapping, node, "mlr5:DES0200", &annotation->descriptions);
    FOR_EACH (const lom_agent_t, agent, &annotation->agents) {
        graph_add(mapping->graph, node, "mlr5:DES1400", mlr_agent(mapping, agent));
    }
    emit(mapping, node, "mlr5:DES0100", annotation->date.value);
    graph_add(mapping->graph, mapping->resource, "mlr5:DES1300", node);
}

static void emit_values(mapping_t *mapping, rdf_term_t *subject, const char *predicate,
                        const lom_classification_t *classification)
{
    emit_all(mapping, subject, predicate, &classification->texts);
    FOR_EACH (const lom_taxon_path_t, path, &classification->paths) {
        emit_all(mapping, subject, predicate, &path->values);
    }
}

static void emit_classification(mapping_t *mapping, const lom_classification_t *classification)
{
    static const correspondence_t purposes[] = {{"educational level", "mlr5:DES1000"},
                                                {NULL, NULL}};
    const char *level = lom_corresponding(purposes, &classification->purposes);
    if (level) {
        rdf_term_t *curriculum = graph_node(mapping->graph, "mlr5:RC0004");
        emit_values(mapping, curriculum, level, classification);
        graph_add(mapping->graph, mapping->resource, "mlr5:DES1900", curriculum);
    } else if (lom_is_subject(classification)) {
        emit_values(mapping, mapping->resource, "mlr2:DES0300", classification);
    }
}

void lom_to_mlr(mapping_t *mapping, const lom_t *lom)
{
    emit_general(mapping, lom);
    mlr_emit_life_cycle(mapping, lom);
    emit_technical(mapping, lom);
    FOR_EACH (const lom_educational_t, educational, &lom->educationals) {
        emit_educational(mapping, educational);
    }
    lom_emit_rights(mapping, "mlr2:DES1500", lom);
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
