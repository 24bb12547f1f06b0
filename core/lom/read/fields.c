/* Texts, vocabulary values and entities. */
#include "lom/read/fields.h"

#include "lom/read/agents.h"
#include "lom/read/vocabularies.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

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
    if (!element->has_own_text && !is_markup) {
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
    LIST_ADD(record->pool, texts, lom_plain_value(record, element));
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
    } else if (element->has_own_text) {
        record_note(record, element, MLR_NOTE_UNMAPPED, "text beside the strings",
                    xml_text(element));
    }
}

void lom_read_langstring(const record_t *record, const xml_element_t *element,
                         lom_langstring_list_t *langstrings)
{
    lom_langstring_t *langstring = pool_calloc(record->pool, sizeof *langstring);
    lom_read_strings(record, element, &langstring->strings);
    if (langstring->strings.count > 0) {
        LIST_ADD(record->pool, langstrings, langstring);
    }
}

/* The parts of a vocabulary value. Each but the element may be NULL. */
typedef struct {
    const xml_element_t *element;
    const xml_element_t *source_element;
    const char *source;
    const value_t *value;
    const value_t *label;
} term_parts_t;

/* The source of a vocabulary value counts as mapped with the value. */
static value_t *term_value(const record_t *record, const term_parts_t *parts, const char *text)
{
    value_t *value = value_text(record, parts->element, text);
    value_add_source(record, value, parts->source_element);
    return value;
}

/* The LOMv1.0 value that the value, the end of its IRI, or else its label spells; or NULL. */
static const value_t *standard_of(const record_t *record, const term_parts_t *parts, bool is_iri)
{
    const lom_vocabulary_t *vocabulary = lom_vocabulary_of(parts->element->name);
    const char *written = value_string(parts->value);
    const char *text = lom_standard_value(record->settings, vocabulary, written);
    if (!text && is_iri) {
        text = lom_standard_value(record->settings, vocabulary, text_after_last(written, "/#:"));
    }
    const bool is_in_value = text != NULL;
    if (!is_in_value) {
        text = lom_standard_value(record->settings, vocabulary, value_string(parts->label));
    }
    value_t *standard = term_value(record, parts, text);
    value_add_sources_of(record, standard, parts->label);
    if (is_in_value) {
        value_add_sources_of(record, standard, parts->value);
    }
    return standard;
}

static void add_term(const record_t *record, const term_parts_t *parts, lom_term_list_t *terms)
{
    const char *text = value_string(parts->value);
    const bool is_iri = text && strchr(text, ':') && iri_repair(record->pool, text);
    const value_t *shown = parts->value;
    if (parts->label && (is_iri || !text)) {
        shown = parts->label;
    }
    if (!shown) {
        return;
    }
    value_t *written = term_value(record, parts, shown->text);
    value_add_sources_of(record, written, shown);

    lom_term_t *term = pool_alloc(record->pool, sizeof *term);
    *term = (lom_term_t){.written = written, .source = parts->source, .value = written};
    const value_t *standard = standard_of(record, parts, is_iri);
    if (standard) {
        term->standard = standard->text;
        term->value = standard;
    }
    LIST_ADD(record->pool, terms, term);
}

void lom_read_term(const record_t *record, const xml_element_t *element, lom_term_list_t *terms)
{
    term_parts_t parts = {
        .element = element,
        .source_element = xml_child(element, "source"),
        .label = lom_plain_value(record, xml_child(element, "label")),
    };
    parts.source = lom_plain_text(parts.source_element);
    const size_t count_before = terms->count;
    if (!xml_child(element, "value")) {
        parts.value = lom_plain_value(record, element);
        add_term(record, &parts, terms);
    }
    FOR_EACH_NAMED (value, element, "value") {
        parts.value = lom_plain_value(record, value);
        add_term(record, &parts, terms);
        parts.label = NULL;
    }
    /* A source with no value is a form's empty field. */
    if (terms->count == count_before) {
        record_ignore(record, parts.source_element);
        record_ignore(record, xml_child(element, "value"));
    }
}

void lom_read_entity(const record_t *record, const xml_element_t *element, agent_list_t *agents)
{
    FOR_EACH_NAMED (vcard, element, "vcard") {
        lom_read_agents(record, vcard, xml_text(vcard), agents);
    }
    if (!xml_child(element, "vcard")) {
        lom_read_agents(record, element, lom_plain_text(element), agents);
    }
}

void lom_note_stray(const record_t *record, const xml_element_t *element)
{
    record_note_content(record, element, MLR_NOTE_DROPPED, "not a LOM element here");
}

void lom_note_strays(const record_t *record, const xml_element_t *element, const char *names)
{
    if (!record->notes.take) {
        return;
    }
    const xml_element_t *before = NULL;
    FOR_EACH_CHILD (child, element) {
        if (!text_is_one_of(child->name, names)) {
            lom_note_stray(record, child);
        } else if (before && xml_is(before, child->name) && !xml_is(child, "orcomposite")) {
            record_note_content(record, child, MLR_NOTE_DROPPED, "LOM allows only one here");
        }
        before = child;
    }
}
