/* Texts and vocabulary values. */
#include "lom/read/fields.h"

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

const char *lom_plain_text(const xml_element_t *element)
{
    if (!element) {
        return NULL;
    }
    FOR_EACH_CHILD (child, element) {
        const char *text = is_wrapper(child) ? lom_plain_text(child) : NULL;
        if (text) {
            return text;
        }
    }
    /* Children beside an element's own text are markup in it; children alone are not its value. */
    const bool is_markup = is_string(element) && !xml_child(element, "language");
    return element->has_own_text || is_markup ? xml_text(element) : NULL;
}

void lom_read_text(const record_t *record, xml_element_t *element, void *target)
{
    list_add(record->pool, target, value_text(record, element, lom_plain_text(element)));
}

static const char *own_language(const xml_element_t *element)
{
    const char *tag = xml_attribute(element, "language");
    tag = tag ? tag : xml_attribute(element, "xml:lang");
    tag = tag ? tag : xml_attribute(element, "lang");
    xml_element_t *child = tag ? NULL : xml_child(element, "language");
    xml_settle(child);
    return tag ? tag : xml_text(child);
}

void lom_read_strings(const record_t *record, xml_element_t *element, void *target)
{
    const char *shared_tag = own_language(element);
    bool is_wrapped = false;
    FOR_EACH_CHILD (child, element) {
        if (is_string(child)) {
            const char *tag = own_language(child);
            list_add(record->pool, target,
                     value_tagged(record, child, lom_plain_text(child), tag ? tag : shared_tag));
            is_wrapped = true;
        }
    }
    if (!is_wrapped) {
        list_add(record->pool, target,
                 value_tagged(record, element, lom_plain_text(element), shared_tag));
    } else if (element->has_own_text) {
        record_note(record, element, MLR_NOTE_UNMAPPED, "text beside the strings",
                    xml_text(element));
    }
}

void lom_read_langstring(const record_t *record, xml_element_t *element, void *target)
{
    lom_langstring_t *langstring = pool_calloc(record->pool, sizeof *langstring);
    lom_read_strings(record, element, &langstring->strings);
    list_add(record->pool, target, langstring->strings.count ? langstring : NULL);
}

static void add_term(const record_t *record, xml_element_t *element, const char *source,
                     const char *value, const char *label, list_t *terms)
{
    const bool is_iri = value && strchr(value, ':') && iri_repair(record->pool, value);
    const char *written = label && (is_iri || !value) ? label : value;
    if (!written) {
        return;
    }
    lom_term_t *term = pool_alloc(record->pool, sizeof *term);
    *term = (lom_term_t){.written = value_text(record, element, written), .source = source};
    const lom_vocabulary_t *vocabulary = lom_vocabulary_of(element->name);
    const char *spellings[] = {value, is_iri ? text_after_last(value, "/#:") : NULL, label};
    for (size_t i = 0; i < COUNT_OF(spellings) && !term->standard; i++) {
        term->standard = lom_standard_value(record->settings, vocabulary, spellings[i]);
    }
    list_add(record->pool, terms, term);
}

void lom_read_term(const record_t *record, xml_element_t *element, void *target)
{
    const char *source = lom_plain_text(xml_child(element, "source"));
    const char *label = lom_plain_text(xml_child(element, "label"));
    const xml_element_t *first = xml_child(element, "value");
    add_term(record, element, source, lom_plain_text(first ? first : element), label, target);
    FOR_EACH_NAMED (value, element, "value") {
        if (value != first) {
            add_term(record, element, source, lom_plain_text(value), NULL, target);
        }
    }
    /* A source with no value is a form's empty field. */
    if (!label && !lom_plain_text(element)) {
        xml_settle(element);
    }
}

void lom_read_entity(const record_t *record, xml_element_t *element, void *target)
{
    FOR_EACH_NAMED (vcard, element, "vcard") {
        lom_read_agents(record, vcard, xml_text(vcard), target);
    }
    if (!xml_child(element, "vcard")) {
        lom_read_agents(record, element, lom_plain_text(element), target);
    }
}

void lom_note_strays(const record_t *record, const xml_element_t *element, const char *names)
{
    const xml_element_t *before = NULL;
    for (xml_element_t *child = record->notes.take ? element->first_child : NULL; child;
         child = child->next) {
        if (!text_is_one_of(child->name, names)) {
            record_note_content(record, child, MLR_NOTE_DROPPED, "not a LOM element here");
        } else if (before && xml_is(before, child->name) && !xml_is(child, "orcomposite")) {
            record_note_content(record, child, MLR_NOTE_DROPPED, "LOM allows only one here");
        }
        before = child;
    }
}
