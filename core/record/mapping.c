#include "record/mapping.h"

#include "util/text.h"
#include "value/language.h"

mapping_t mapping_begin(const record_t *record, const char *name, const char *resource)
{
    rdf_graph_t *graph = graph_new(record->pool);
    graph->names_nodes_at_random = record->settings->identity & IDENTITY_RANDOM_UUID;
    graph->name = graph_iri(graph, name);
    graph->topic = graph_iri(graph, resource);
    return (mapping_t){.record = record, .graph = graph, .resource = graph->topic};
}

rdf_term_t *term_of(mapping_t *mapping, const value_t *value)
{
    if (!value) {
        return NULL;
    }
    xml_settle(value->from);
    if (value->is_iri) {
        return graph_iri(mapping->graph, value->text);
    }
    if (value->datatype) {
        return graph_typed(mapping->graph, value->text, value->datatype);
    }
    const bool shortens = value->language && mapping->shortens_languages;
    return graph_text(mapping->graph, value->text,
                      shortens ? language_shortest(mapping->record->pool, value->language)
                               : value->language);
}

void emit(mapping_t *mapping, rdf_term_t *subject, const char *predicate, const value_t *value)
{
    if (subject && predicate) {
        graph_add(mapping->graph, subject, predicate, term_of(mapping, value));
    }
}

void emit_all(mapping_t *mapping, rdf_term_t *subject, const char *predicate, const list_t *values)
{
    FOR_EACH (const value_t, value, values) {
        emit(mapping, subject, predicate, value);
    }
}

void emit_as_text(mapping_t *mapping, rdf_term_t *subject, const char *predicate,
                  const value_t *value)
{
    if (value) {
        emit(mapping, subject, predicate, &(value_t){.text = value->text, .from = value->from});
    }
}

void note_unmapped(const mapping_t *mapping, const char *cause, const list_t *values)
{
    FOR_EACH (const value_t, value, values) {
        record_note(mapping->record, value->from, MLR_NOTE_UNMAPPED, cause, value->text);
    }
}
