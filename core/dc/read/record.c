/* Hands each value to the reader of its element, and then settles what depends on several. */
#include "dc/read/record.h"

#include "dc/read/fields.h"
#include "lom/manifest.h"
#include "lom/read/clashes.h"
#include "record/agents/contact_details.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

static void look_ahead(dc_reading_t *reading)
{
    FOR_EACH_NAMED (type, reading->record->root, "type") {
        const char *text = xml_text(type);
        reading->is_moving_image |= text && strstr(text_lower(reading->pool, text), "moving");
    }
    FOR_EACH_NAMED (identifier, reading->record->root, "identifier") {
        const char *text = xml_text(identifier);
        if (iri_is_web(text)) {
            reading->is_from_ojs |= strstr(text, "/article/view/") != NULL;
            reading->is_from_contentdm |=
                strstr(text, "/cdm/") || strstr(text, "/digital/collection/");
        }
    }
}

static bool is_hidden(const record_t *record, const dc_field_t *field, const value_t *value)
{
    if (field->element == DC_IDENTIFIER) {
        return hide_contact_identifier(record, value->from, NULL, value->text);
    }
    return field->element != DC_TITLE && hide_contact_address(record, value->from, value->text);
}

static void read_element(dc_reading_t *reading, const xml_element_t *element)
{
    const dc_field_t *field = dc_field_of(reading->pool, element);
    if (!field) {
        LIST_ADD(reading->pool, reading->lom->strays, element);
        return;
    }
    const value_list_t values = dc_values(reading->record, field, element);
    FOR_EACH (const value_t, value, &values) {
        if (is_hidden(reading->record, field, value)) {
            continue;
        }
        field->read(reading, field, value);
        if (!(field->traits & DC_IS_AGENT)) {
            dc_add_statement(reading, field->element, value);
        }
    }
}

/* Dublin Core has no identifier of the record, so that of the resource tells it from others. */
static const char *own_identifier(const lom_t *lom, const char *name)
{
    const lom_identifier_t *first = LIST_FIRST(&lom->identifiers);
    return name || !first ? name : first->value->text;
}

void dc_read(record_t *record)
{
    apr_pool_t *pool = record->pool;
    dc_t *dc = pool_calloc(pool, sizeof *dc);
    dc->genre = genre_of_nothing();
    dc->lom.strays = pool_calloc(pool, sizeof *dc->lom.strays);
    dc_reading_t reading = {.record = record, .pool = pool, .dc = dc, .lom = &dc->lom};
    reading.agents = apr_hash_make(pool);
    reading.educational = pool_calloc(pool, sizeof *reading.educational);
    LIST_ADD(pool, &dc->lom.educationals, reading.educational);

    look_ahead(&reading);
    FOR_EACH_CHILD (child, record->root) {
        read_element(&reading, child);
    }
    LIST_ADD_ALL(pool, &dc->lom.descriptions, &reading.notes);
    dc_settle_dates(&reading);
    dc_settle_sizes(&reading);
    dc_settle_relations(&reading);
    const char *name = dc_settle_identifiers(&reading);
    record->name = record_fragment(record, "record");
    record->resource = name ? name : record_fragment(record, "resource");
    record->identifier = own_identifier(&dc->lom, name);

    record->model = &dc->lom;
    lom_check_clashes(record, &dc->lom);
    lom_add_from_manifest(record);
    dc->lom = *(const lom_t *)record->model;
    record->model = dc;
}
