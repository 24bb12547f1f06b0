/* Makes the parts of the model that several readers need. */
#include "dc/read/fields.h"
#include "record/concepts/vocabulary.h"
#include "util/pool.h"

void dc_add_extra(dc_reading_t *reading, dc_place_t place, const value_t *value)
{
    if (value) {
        const dc_extra_t extra = {place, value};
        LIST_ADD(reading->pool, &reading->dc->extras,
                 pool_memdup(reading->pool, &extra, sizeof extra));
    }
}

void dc_read_extra(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    dc_add_extra(reading, field->place, value);
}

void dc_add_statement(dc_reading_t *reading, term_id_t element, const value_t *value)
{
    if (value && element != NO_TERM) {
        const dc_statement_t statement = {element, value};
        LIST_ADD(reading->pool, &reading->dc->statements,
                 pool_memdup(reading->pool, &statement, sizeof statement));
    }
}

void dc_add_langstring(dc_reading_t *reading, lom_langstring_list_t *list, const value_t *value)
{
    lom_langstring_t *text = pool_calloc(reading->pool, sizeof *text);
    LIST_ADD(reading->pool, &text->strings, value);
    LIST_ADD(reading->pool, list, text);
}

lom_term_t *dc_implied_term(const dc_reading_t *reading, const char *standard)
{
    const value_t *value = value_text(reading->record, reading->record->root, standard);
    const lom_term_t term = {.written = value, .value = value, .standard = standard};
    return pool_memdup(reading->pool, &term, sizeof term);
}

lom_term_t *dc_term(const dc_reading_t *reading, const value_t *value, const char *standard)
{
    const record_t *record = reading->record;
    lom_term_t term = {.written = value, .value = value, .standard = standard};
    if (standard) {
        term.value = value_respelled(record, value, standard);
    }
    concept_t *concept = pool_calloc(reading->pool, sizeof *concept);
    concept->iri = concept_iri(record, value);
    if (concept->iri) {
        term.iri = value;
        LIST_ADD(reading->pool, &concept->origins, value);
    } else {
        LIST_ADD(reading->pool, &concept->labels, value);
    }
    vocabulary_link(record, concept);
    term.concept = concept;
    return pool_memdup(reading->pool, &term, sizeof term);
}

lom_contribution_t *dc_add_contribution(dc_reading_t *reading, const lom_term_t *role)
{
    lom_contribution_t *contribution = pool_calloc(reading->pool, sizeof *contribution);
    LIST_ADD(reading->pool, &contribution->roles, role);
    LIST_ADD(reading->pool, &reading->lom->contributions, contribution);
    return contribution;
}
