/* Values to terms, and the account of what has been emitted. */
#include "record/mapping.h"

#include "record/notes.h"
#include "value/language.h"

static rdf_term_t *term_of(const mapping_t *mapping, const value_t *value)
{
    if (value->is_iri) {
        return graph_iri(mapping->graph, value->text);
    }
    if (value->datatype != NO_TERM) {
        return graph_typed(mapping->graph, value->text, value->datatype);
    }
    const char *language = value->language;
    if (language && !mapping->keeps_language_tags) {
        language = language_shortest(mapping->record->pool, language);
    }
    return graph_text(mapping->graph, value->text, language);
}

void mapping_expresses(mapping_t *mapping, const value_t *value)
{
    if (!value || !mapping->ledger) {
        return;
    }
    FOR_EACH (const xml_element_t, source, &value->sources) {
        ledger_mark(mapping->ledger, source, LEDGER_WHOLLY);
    }
    if (value->is_attribute) {
        ledger_mark(mapping->ledger, value->from, LEDGER_PARTLY);
        ledger_mark_attribute(mapping->ledger, value->from, value->attribute);
    } else if (value->sources.count == 0) {
        ledger_mark(mapping->ledger, value->from, LEDGER_WHOLLY);
    }
}

void mapping_expresses_all(mapping_t *mapping, const value_list_t *values)
{
    FOR_EACH (const value_t, value, values) {
        mapping_expresses(mapping, value);
    }
}

bool emit(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate, const value_t *value)
{
    if (!value || predicate == NO_TERM ||
        !graph_add(mapping->graph, subject, predicate, term_of(mapping, value))) {
        return false;
    }
    mapping_expresses(mapping, value);
    return true;
}

bool emit_as_text(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                  const value_t *value)
{
    if (!value || !graph_add_text(mapping->graph, subject, predicate, value->text)) {
        return false;
    }
    mapping_expresses(mapping, value);
    return true;
}

bool emit_member(mapping_t *mapping, rdf_term_t *container, size_t number, const value_t *value)
{
    if (!value || !graph_add_member(mapping->graph, container, number, term_of(mapping, value))) {
        return false;
    }
    mapping_expresses(mapping, value);
    return true;
}

bool emit_all(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
              const value_list_t *values)
{
    bool has_emitted = false;
    FOR_EACH (const value_t, value, values) {
        has_emitted |= emit(mapping, subject, predicate, value);
    }
    return has_emitted;
}

void mapping_note(mapping_t *mapping, const value_t *value, mlr_note_action_t action,
                  const char *cause)
{
    if (!mapping->ledger || !value) {
        return;
    }
    record_t for_this_profile = *mapping->record;
    for_this_profile.ledger = mapping->ledger;
    record_note(&for_this_profile, value->from, action, cause, value->text);
}

void mapping_note_unmapped(mapping_t *mapping, const value_list_t *values, const char *cause)
{
    FOR_EACH (const value_t, value, values) {
        mapping_note(mapping, value, MLR_NOTE_UNMAPPED, cause);
    }
}
