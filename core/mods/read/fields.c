/* Texts, attributes, and the elements at a path. */
#include "mods/read/fields.h"

#include "record/agents/contact_details.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/lexicon.h"

static void select_into(apr_pool_t *pool, const xml_element_t *parent, const char *path,
                        xml_element_list_t *found)
{
    const size_t length = strcspn(path, "/");
    FOR_EACH_CHILD (child, parent) {
        const bool has_name = strncmp(child->name, path, length) == 0 && !child->name[length];
        if (!has_name && *path != '*') {
            continue;
        }
        if (path[length]) {
            select_into(pool, child, path + length + 1, found);
        } else {
            LIST_ADD(pool, found, child);
        }
    }
}

xml_element_list_t mods_select(const record_t *record, const xml_element_t *parent,
                               const char *path)
{
    xml_element_list_t found = {0};
    if (parent) {
        select_into(record->pool, parent, path, &found);
    }
    return found;
}

value_t *mods_text(const record_t *record, const xml_element_t *element)
{
    return value_text(record, element, text_collapse(record->pool, xml_text(element)));
}

void mods_read_texts(const record_t *record, const xml_element_t *parent, const char *path,
                     value_list_t *texts)
{
    const xml_element_list_t elements = mods_select(record, parent, path);
    FOR_EACH (const xml_element_t, element, &elements) {
        LIST_ADD(record->pool, texts, mods_text(record, element));
    }
}

const value_t *mods_fact(const record_t *record, const xml_element_t *element)
{
    return value_unless_placeholder(record, mods_text(record, element));
}

void mods_read_facts(const record_t *record, const xml_element_t *parent, const char *path,
                     value_list_t *facts)
{
    const xml_element_list_t elements = mods_select(record, parent, path);
    FOR_EACH (const xml_element_t, element, &elements) {
        LIST_ADD(record->pool, facts, mods_fact(record, element));
    }
}

const char *mods_public_name(const record_t *record, const xml_element_t *element, const char *name)
{
    const char *kept = name_without_contact_details(record, name);
    if (name && !kept) {
        record_note(record, element, MLR_NOTE_DROPPED, "this is a contact detail", NULL);
    }
    return kept;
}

void mods_read_bodies(const record_t *record, const xml_element_t *parent, const char *path,
                      value_list_t *names)
{
    value_list_t texts = {0};
    mods_read_texts(record, parent, path, &texts);
    FOR_EACH (const value_t, text, &texts) {
        LIST_ADD(record->pool, names,
                 value_text(record, text->from, mods_public_name(record, text->from, text->text)));
    }
}

const value_t *mods_first_text(const record_t *record, const xml_element_t *parent,
                               const char *path)
{
    value_list_t texts = {0};
    mods_read_texts(record, parent, path, &texts);
    return LIST_FIRST(&texts);
}

static const char *own_language(const xml_element_t *element)
{
    const char *tag = xml_attribute(element, "xml:lang");
    if (!tag) {
        tag = xml_attribute(element, "lang");
    }
    return tag;
}

const char *mods_language_of(const xml_element_t *element)
{
    const char *tag = own_language(element);
    if (!tag) {
        tag = own_language(element->parent);
    }
    return tag;
}

const value_t *mods_tagged_text(const record_t *record, const xml_element_t *element)
{
    const value_t *text = mods_text(record, element);
    if (!text) {
        return NULL;
    }
    return value_tagged(record, element, text->text, mods_language_of(element));
}

/* Of a person, whatever looks like an email address is one. */
static bool hide_identifier(const record_t *record, const value_t *identifier)
{
    const xml_element_t *element = identifier->from;
    if (xml_is(element, "nameidentifier")) {
        return hide_contact_address(record, element, identifier->text);
    }
    return hide_contact_identifier(record, element, xml_attribute(element, "type"),
                                   identifier->text);
}

value_list_t mods_valid_identifiers(const record_t *record, const xml_element_t *parent,
                                    const char *name)
{
    value_list_t identifiers = {0};
    FOR_EACH_NAMED (identifier, parent, name) {
        const value_t *value = mods_text(record, identifier);
        if (value && !text_equals(xml_attribute(identifier, "invalid"), "yes") &&
            !hide_identifier(record, value)) {
            LIST_ADD(record->pool, &identifiers, value_unless_placeholder_for_name(record, value));
        }
    }
    return identifiers;
}

const value_t *mods_value_uri(const record_t *record, const xml_element_t *element)
{
    const char *uri = xml_attribute(element, "valueURI");
    if (is_hidden_address(record, uri)) {
        return NULL;
    }
    if (uri && !text_equals(iri_from_record(record->pool, uri), uri)) {
        record_note(record, element, MLR_NOTE_UNMAPPED, "its valueURI is not a valid public IRI",
                    uri);
        record_ignore_attribute(record, element, "valueURI");
        return NULL;
    }
    return uri ? value_respelled_as_iri(record, value_in_attribute(record, element, "valueURI"),
                                        uri)
               : NULL;
}

bool mods_has_word(const char *text, const char *words)
{
    for (word_t word = {.end = text}; text && word_read(word.end, &word);) {
        if (bytes_are_one_of(word.key, word.key_length, words)) {
            return true;
        }
    }
    return false;
}

bool mods_has_type(const xml_element_t *element, const char *type)
{
    return text_equals(xml_attribute(element, "type"), type);
}

const char *mods_child_iri(const record_t *record, const char *parent, const char *name,
                           size_t number)
{
    return pool_strcat(record->pool, parent, "/", name, "-", pool_number(record->pool, number),
                       NULL);
}
