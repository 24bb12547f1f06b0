#include "record/record.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/language.h"

enum { LONGEST_VALUE = 60, LONGEST_INDENTED_VALUE = 1000, LONGEST_PATH = 200 };

value_t *value_text(const record_t *record, xml_element_t *from, const char *text)
{
    if (!text) {
        return NULL;
    }
    value_t *value = pool_alloc(record->pool, sizeof *value);
    *value = (value_t){.text = text, .from = from};
    return value;
}

value_t *value_iri(const record_t *record, xml_element_t *from, const char *iri)
{
    value_t *value = value_text(record, from, iri);
    if (value) {
        value->is_iri = true;
    }
    return value;
}

value_t *value_typed(const record_t *record, xml_element_t *from, const char *text,
                     const char *datatype)
{
    value_t *value = value_text(record, from, text);
    if (value) {
        value->datatype = datatype;
    }
    return value;
}

value_t *value_tagged(const record_t *record, xml_element_t *from, const char *text,
                      const char *written_tag)
{
    value_t *value = value_text(record, from, text);
    if (!value || !written_tag) {
        return value;
    }
    value->language = language_tag(record->pool, written_tag);
    if (value->language && !text_equals(value->language, written_tag)) {
        record_note(record, from, MLR_NOTE_REPAIRED, "language tag respelled", written_tag);
    } else if (!value->language && !text_is_one_of(written_tag, "x-none none")) {
        record_note(record, from, MLR_NOTE_REPAIRED, "not a language tag, so the text has none",
                    written_tag);
    }
    return value;
}

const char *record_fragment(const record_t *record, const char *name)
{
    const char *number = record->ordinal > 1 ? pool_number(record->pool, record->ordinal) : NULL;
    return pool_strcat(record->pool, record->url, "#", text_join(record->pool, name, "-", number),
                       NULL);
}

bool record_claim_name(const record_t *record, const char *iri)
{
    if (apr_hash_get(record->used_names, iri, APR_HASH_KEY_STRING)) {
        return false;
    }
    const char *copy = pool_strdup(apr_hash_pool_get(record->used_names), iri);
    apr_hash_set(record->used_names, copy, APR_HASH_KEY_STRING, copy);
    return true;
}

static void add_path(buffer_t *path, const record_t *record, const xml_element_t *element)
{
    if (element->parent && element->parent != record->root && element != record->root) {
        add_path(path, record, element->parent);
    }
    buffer_add_part(path, "/", element->written_name);
}

/* Many notes may quote one long value, so only its start is looked at. */
static const char *quote(apr_pool_t *pool, const char *value)
{
    const char *start = text_excerpt(pool, value, LONGEST_INDENTED_VALUE);
    return text_excerpt(pool, start, LONGEST_VALUE);
}

void record_note(const record_t *record, xml_element_t *element, mlr_note_action_t action,
                 const char *cause, const char *value)
{
    if (!record->notes.take) {
        return;
    }
    if (action == MLR_NOTE_DROPPED) {
        xml_settle(element);
    }
    buffer_t path = buffer_make(record->pool);
    add_path(&path, record, element);
    const mlr_note_t note = {element->line,
                             text_excerpt(record->pool, buffer_text(&path), LONGEST_PATH),
                             action,
                             cause,
                             quote(record->pool, value),
                             NULL};
    note_send(&record->notes, record->pool, note);
}

bool record_withholds(const xml_element_t *element)
{
    return text_equals_nocase(xml_attribute(element, "shareable"), "no") ||
           text_equals_nocase(xml_attribute(element, "sharable"), "no");
}

/* The `source` of a vocabulary value is on every empty form, and says nothing by itself. */
static void add_gist(buffer_t *gist, const xml_element_t *element)
{
    if (record_withholds(element)) {
        return;
    }
    if (element->has_own_text) {
        buffer_add_part(gist, " ", xml_text(element));
        return;
    }
    buffer_add_part(gist, " ", xml_attribute(element, "valueURI"));
    buffer_add_part(gist, " ", xml_attribute(element, "xlink:href"));
    const bool is_term = xml_child(element, "value");
    FOR_EACH_CHILD (child, element) {
        if (gist->length <= LONGEST_VALUE && !(is_term && xml_is(child, "source"))) {
            add_gist(gist, child);
        }
    }
}

void record_note_content(const record_t *record, xml_element_t *element, mlr_note_action_t action,
                         const char *cause)
{
    if (!record->notes.take) {
        return;
    }
    buffer_t gist = buffer_make(record->pool);
    add_gist(&gist, element);
    if (gist.length > 0) {
        record_note(record, element, action, cause, buffer_text(&gist));
    }
}

static void note_unmapped_below(const record_t *record, const xml_element_t *parent)
{
    FOR_EACH_CHILD (child, parent) {
        if (child->is_settled) {
            continue;
        }
        if (child->holds_settled) {
            note_unmapped_below(record, child);
        } else {
            record_note_content(record, child, MLR_NOTE_UNMAPPED,
                                "the profile has no place for it");
        }
    }
}

void record_note_unmapped(const record_t *record)
{
    if (record->notes.take) {
        note_unmapped_below(record, record->root);
    }
}
