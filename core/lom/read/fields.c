/* Texts and entities, and the elements that LOM does not have. */
#include "lom/read/fields.h"

#include "lom/read/agents.h"
#include "record/concepts/place.h"
#include "util/pool.h"
#include "util/text.h"

static bool is_string(const xml_element_t *element)
{
    return xml_is(element, "string") || xml_is(element, "langstring");
}

static bool is_wrapper(const xml_element_t *element)
{
    return is_string(element) ||
           text_is_one_of(element->name, "value entry vcard datetime duration");
}

/* Also gives the element that holds the text. */
static const char *find_text(const xml_element_t *element, const xml_element_t **holder)
{
    if (!element) {
        return NULL;
    }
    FOR_EACH_CHILD (child, element) {
        if (!is_wrapper(child)) {
            continue;
        }
        const char *text = find_text(child, holder);
        if (text) {
            return text;
        }
    }
    /* Children beside an element's own text are markup in it; children alone are not its value. */
    const bool is_markup = is_string(element) && !xml_child(element, "language");
    if (!xml_has_own_text(element) && !is_markup) {
        return NULL;
    }
    *holder = element;
    return xml_text(element);
}

const char *lom_plain_text(const xml_element_t *element)
{
    const xml_element_t *holder = NULL;
    return find_text(element, &holder);
}

value_t *lom_plain_value(const record_t *record, const xml_element_t *element)
{
    const xml_element_t *holder = NULL;
    value_t *value = value_text(record, element, find_text(element, &holder));
    if (!value || holder == element) {
        return value;
    }
    /* A string's language stands beside its text, and belongs to it. */
    if (is_string(holder->parent)) {
        holder = holder->parent;
    }
    value_add_source(record, value, holder);
    return value;
}

void lom_read_text(const record_t *record, const xml_element_t *element, value_list_t *texts)
{
    const value_t *text = lom_plain_value(record, element);

    /* "none" is LOM's word for no language, and "na" is Nauruan. */
    if (!text_is_one_of(value_string(text), "none na")) {
        text = value_unless_placeholder(record, text);
    }
    LIST_ADD(record->pool, texts, text);
}

/* The bindings give a language in one of three attributes, or in a child. */
static const char *own_language(const record_t *record, const xml_element_t *element)
{
    static const char *const attributes[] = {"language", "xml:lang", "lang"};
    for (size_t i = 0; i < COUNT_OF(attributes); i++) {
        const char *tag = xml_attribute(element, attributes[i]);
        if (tag) {
            return tag;
        }
    }
    const xml_element_t *child = xml_child(element, "language");
    record_ignore(record, child);
    return xml_text(child);
}

void lom_read_strings(const record_t *record, const xml_element_t *element, value_list_t *strings)
{
    const char *shared_tag = own_language(record, element);
    bool is_wrapped = false;
    FOR_EACH_CHILD (child, element) {
        if (!is_string(child)) {
            continue;
        }
        const char *tag = own_language(record, child);
        if (!tag) {
            tag = shared_tag;
        }
        LIST_ADD(record->pool, strings, value_tagged(record, child, lom_plain_text(child), tag));
        is_wrapped = true;
    }
    if (!is_wrapped) {
        LIST_ADD(record->pool, strings,
                 value_tagged(record, element, lom_plain_text(element), shared_tag));
    } else if (xml_has_own_text(element)) {
        record_note(record, element, MLR_NOTE_UNMAPPED, "text beside the strings",
                    xml_text(element));
    }
}

void lom_read_labels(const record_t *record, const xml_element_t *element, value_list_t *labels)
{
    value_list_t strings = {0};
    lom_read_strings(record, element, &strings);
    FOR_EACH (const value_t, string, &strings) {
        LIST_ADD(record->pool, labels, value_unless_placeholder(record, string));
    }
}

void lom_read_langstring(const record_t *record, const xml_element_t *element,
                         lom_langstring_list_t *langstrings)
{
    lom_langstring_t *langstring = pool_calloc(record->pool, sizeof *langstring);
    if (xml_is(element, "coverage")) {
        value_list_t places = {0};
        lom_read_labels(record, element, &places);
        FOR_EACH (const value_t, place, &places) {
            LIST_ADD(record->pool, &langstring->strings, place_without_punctuation(record, place));
        }
    } else {
        lom_read_strings(record, element, &langstring->strings);
    }
    if (langstring->strings.count > 0) {
        LIST_ADD(record->pool, langstrings, langstring);
    }
}

void lom_read_entity(const record_t *record, const xml_element_t *element, bool is_publisher,
                     agent_list_t *agents)
{
    FOR_EACH_NAMED (vcard, element, "vcard") {
        lom_read_agents(record, vcard, xml_text(vcard), is_publisher, agents);
    }
    if (!xml_child(element, "vcard")) {
        lom_read_agents(record, element, lom_plain_text(element), is_publisher, agents);
    }
}

void lom_keep_stray(const record_t *record, const xml_element_t *element)
{
    const lom_t *lom = record->model;
    LIST_ADD(record->pool, lom->strays, element);
}

void lom_keep_strays(const record_t *record, const xml_element_t *element, const char *names)
{
    const xml_element_t *before = NULL;
    FOR_EACH_CHILD (child, element) {
        if (!text_is_one_of(child->name, names)) {
            lom_keep_stray(record, child);
        } else if (before && xml_is(before, child->name) && !xml_is(child, "orcomposite")) {
            record_note_content(record, child, MLR_NOTE_DROPPED, "LOM allows only one here");
        }
        before = child;
    }
}
