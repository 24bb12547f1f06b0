/* Texts, titles, identifiers and the elements at a path. */
#include "mods/read/fields.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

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

const value_t *mods_first_text(const record_t *record, const xml_element_t *parent,
                               const char *path)
{
    value_list_t texts = {0};
    mods_read_texts(record, parent, path, &texts);
    return LIST_FIRST(&texts);
}

static const char *language_of(const xml_element_t *element, const xml_element_t *parent)
{
    const char *tag = xml_attribute(element, "xml:lang");
    if (!tag) {
        tag = xml_attribute(parent, "xml:lang");
    }
    return tag;
}

const value_t *mods_tagged_text(const record_t *record, const xml_element_t *element)
{
    const value_t *text = mods_text(record, element);
    if (!text) {
        return NULL;
    }
    return value_tagged(record, element, text->text, language_of(element, element->parent));
}

/* As in "L'école" and "al-Kitab". */
static bool joins_without_space(const buffer_t *title)
{
    static const char right_quote[] = "\xE2\x80\x99";
    if (title->length == 0) {
        return false;
    }
    const char *end = title->data + title->length;
    return end[-1] == '\'' || end[-1] == '-' ||
           (title->length >= 3 && memcmp(end - 3, right_quote, 3) == 0);
}

/* `separator` stands before the first part of that name, and a space before each further one. */
static void add_title_parts(const record_t *record, buffer_t *title,
                            const xml_element_t *title_info, const char *name,
                            const char *separator)
{
    FOR_EACH_NAMED (part, title_info, name) {
        const value_t *text = mods_text(record, part);
        if (text) {
            buffer_add_part(title, separator, text->text);
            separator = " ";
        }
    }
}

static bool is_title_part(const xml_element_t *element)
{
    return text_is_one_of(element->name, "nonsort title subtitle");
}

const value_t *mods_title(const record_t *record, const xml_element_t *title_info)
{
    buffer_t text = buffer_make(record->pool);
    add_title_parts(record, &text, title_info, "nonsort", "");
    add_title_parts(record, &text, title_info, "title", joins_without_space(&text) ? "" : " ");
    add_title_parts(record, &text, title_info, "subtitle", " : ");
    if (text.length == 0) {
        return NULL;
    }
    const xml_element_t *main_part = xml_child(title_info, "title");
    value_t *title = value_tagged(record, main_part ? main_part : title_info, buffer_text(&text),
                                  language_of(main_part, title_info));
    FOR_EACH_CHILD (part, title_info) {
        if (is_title_part(part)) {
            value_add_source(record, title, part);
        }
    }
    return title;
}

static bool gives_title(const xml_element_t *title_info)
{
    FOR_EACH_CHILD (part, title_info) {
        if (is_title_part(part) && xml_text(part)) {
            return true;
        }
    }
    return false;
}

const xml_element_t *mods_main_title_info(const xml_element_t *parent)
{
    const xml_element_t *first = NULL;
    FOR_EACH_NAMED (title_info, parent, "titleinfo") {
        if (!gives_title(title_info)) {
            continue;
        }
        if (!xml_attribute(title_info, "type")) {
            return title_info;
        }
        if (!first) {
            first = title_info;
        }
    }
    return first;
}

value_list_t mods_valid_identifiers(const record_t *record, const xml_element_t *parent,
                                    const char *name)
{
    value_list_t identifiers = {0};
    FOR_EACH_NAMED (identifier, parent, name) {
        if (!text_equals(xml_attribute(identifier, "invalid"), "yes")) {
            LIST_ADD(record->pool, &identifiers, mods_text(record, identifier));
        }
    }
    return identifiers;
}

const value_t *mods_value_uri(const record_t *record, const xml_element_t *element)
{
    const char *uri = xml_attribute(element, "valueURI");
    if (uri && !text_equals(iri_from_record(record->pool, uri), uri)) {
        record_note(record, element, MLR_NOTE_UNMAPPED, "its valueURI is not a valid public IRI",
                    uri);
        return NULL;
    }
    return value_of_attribute(value_iri(record, element, uri));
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
