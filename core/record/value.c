/* Makes values, and keeps track of their sources if anybody takes notes. */
#include "record/value.h"

#include "record/notes.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/date_span.h"
#include "value/language.h"
#include "value/placeholder.h"

value_t *value_typed(const record_t *record, const xml_element_t *from, const char *text,
                     term_id_t datatype)
{
    if (!text) {
        return NULL;
    }
    value_t *value = pool_alloc(record->pool, sizeof *value);
    *value = (value_t){.text = text, .datatype = datatype, .from = from};
    return value;
}

value_t *value_text(const record_t *record, const xml_element_t *from, const char *text)
{
    return value_typed(record, from, text, NO_TERM);
}

value_t *value_iri(const record_t *record, const xml_element_t *from, const char *iri)
{
    value_t *value = value_text(record, from, iri);
    if (value) {
        value->is_iri = true;
    }
    return value;
}

value_t *value_tagged(const record_t *record, const xml_element_t *from, const char *text,
                      const char *written_tag)
{
    value_t *value = value_text(record, from, text);
    if (!value || !written_tag) {
        return value;
    }
    value->language = language_tag(record->pool, written_tag);
    if (value->language && !text_equals(value->language, written_tag)) {
        record_note_repair(record, from, "language tag respelled", written_tag, value->language);
    } else if (!value->language && !text_is_one_of(written_tag, "x-none none")) {
        record_note(record, from, MLR_NOTE_REPAIRED, "not a language tag, so the text has none",
                    written_tag);
    }
    return value;
}

value_t *value_respelled(const record_t *record, const value_t *origin, const char *text)
{
    if (!origin || !text) {
        return NULL;
    }
    value_t *value = value_text(record, origin->from, text);
    value->is_attribute = origin->is_attribute;
    value->attribute = origin->attribute;
    LIST_ADD_ALL(record->pool, &value->sources, &origin->sources);
    return value;
}

value_t *value_respelled_as_iri(const record_t *record, const value_t *origin, const char *iri)
{
    value_t *value = value_respelled(record, origin, iri);
    if (value) {
        value->is_iri = true;
    }
    return value;
}

void value_add_source(const record_t *record, value_t *value, const xml_element_t *source)
{
    if (value && record->ledger) {
        LIST_ADD(record->pool, &value->sources, source);
    }
}

void value_add_sources_of(const record_t *record, value_t *value, const value_t *other)
{
    if (!value || !other) {
        return;
    }
    if (other->sources.count == 0) {
        value_add_source(record, value, other->from);
    }
    LIST_ADD_ALL(record->pool, &value->sources, &other->sources);
}

value_t *value_of_attribute(value_t *value)
{
    if (value) {
        value->is_attribute = true;
    }
    return value;
}

value_t *value_in_attribute(const record_t *record, const xml_element_t *from, const char *name)
{
    value_t *value = value_of_attribute(value_text(record, from, xml_attribute(from, name)));
    if (value) {
        value->attribute = ledger_attribute_bit(name);
    }
    return value;
}

const char *value_string(const value_t *value)
{
    if (!value) {
        return NULL;
    }
    return value->text;
}

static const value_t *dropped_if(const record_t *record, const value_t *value, bool is_absent)
{
    if (!is_absent) {
        return value;
    }
    record_note(record, value->from, MLR_NOTE_DROPPED, "a placeholder", value->text);
    return NULL;
}

const value_t *value_unless_placeholder(const record_t *record, const value_t *value)
{
    return dropped_if(record, value, value && is_placeholder(value->text));
}

const value_t *value_unless_placeholder_for_name(const record_t *record, const value_t *value)
{
    return dropped_if(record, value, value && is_placeholder_for_name(value->text));
}

const value_t *value_as_iso_date(const record_t *record, const value_t *text)
{
    date_span_t span = date_span_read(record->pool, value_string(text));
    span.is_range &= span.end.lexical || span.is_doubtful;
    return value_respelled(record, text, date_span_text(record->pool, &span));
}

const value_t *value_as_year(const record_t *record, const value_t *text)
{
    const size_t length = strlen("2000");
    const date_span_t span = date_span_read(record->pool, value_string(text));
    const char *start = span.start.lexical;
    const char *end = span.end.lexical;
    if (!start || (end ? strncmp(start, end, length) != 0 : span.is_range && span.is_doubtful)) {
        return NULL;
    }
    return value_respelled(record, text, pool_strmemdup(record->pool, start, length));
}

const value_t *value_as_language_tag(const record_t *record, const value_t *language)
{
    const char *tag = language_shortest(record->pool, language->text);
    if (!tag) {
        return language;
    }
    return value_respelled(record, language, tag);
}
