#include "mods/read/fields.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

static void select_into(apr_pool_t *pool, const xml_element_t *parent, const char *path,
                        list_t *found)
{
    const size_t length = strcspn(path, "/");
    FOR_EACH_CHILD (child, parent) {
        if (*path != '*' && (strncmp(child->name, path, length) != 0 || child->name[length])) {
            continue;
        }
        if (path[length]) {
            select_into(pool, child, path + length + 1, found);
        } else {
            list_add(pool, found, child);
        }
    }
}

list_t mods_select(const record_t *record, xml_element_t *parent, const char *path)
{
    list_t found = {0};
    if (parent) {
        select_into(record->pool, parent, path, &found);
    }
    return found;
}

const value_t *mods_text(const record_t *record, xml_element_t *element)
{
    return value_text(record, element, text_collapse(record->pool, xml_text(element)));
}

list_t mods_texts(const record_t *record, xml_element_t *parent, const char *path)
{
    const list_t elements = mods_select(record, parent, path);
    list_t texts = {0};
    FOR_EACH (xml_element_t, element, &elements) {
        list_add(record->pool, &texts, mods_text(record, element));
    }
    return texts;
}

static const char *language_of(const xml_element_t *element, const xml_element_t *parent)
{
    const char *tag = xml_attribute(element, "xml:lang");
    return tag ? tag : xml_attribute(parent, "xml:lang");
}

const value_t *mods_tagged_text(const record_t *record, xml_element_t *element)
{
    return element ? value_tagged(record, element, value_string(mods_text(record, element)),
                                  language_of(element, element->parent))
                   : NULL;
}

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

static void add_title_parts(const record_t *record, buffer_t *title,
                            const xml_element_t *title_info, const char *name,
                            const char *separator)
{
    FOR_EACH_NAMED (part, title_info, name) {
        const char *text = value_string(mods_text(record, part));
        buffer_add_part(title, separator, text);
        separator = text ? " " : separator;
    }
}

static const char *title_text(const record_t *record, const xml_element_t *title_info)
{
    buffer_t title = buffer_make(record->pool);
    add_title_parts(record, &title, title_info, "nonsort", "");
    add_title_parts(record, &title, title_info, "title", joins_without_space(&title) ? "" : " ");
    add_title_parts(record, &title, title_info, "subtitle", " : ");
    return buffer_text(&title);
}

const value_t *mods_title(const record_t *record, xml_element_t *title_info)
{
    const char *text = title_text(record, title_info);
    if (!text) {
        return NULL;
    }
    /* Only these parts are mapped: a partName beside them is to be noted. */
    xml_element_t *from = NULL;
    FOR_EACH_CHILD (part, title_info) {
        if (text_is_one_of(part->name, "nonsort title subtitle")) {
            xml_settle(from = part);
        }
    }
    return value_tagged(record, from, text,
                        language_of(xml_child(title_info, "title"), title_info));
}

xml_element_t *mods_main_title_info(const record_t *record, const xml_element_t *parent)
{
    xml_element_t *first = NULL;
    FOR_EACH_NAMED (title_info, parent, "titleinfo") {
        if (!title_text(record, title_info)) {
            continue;
        }
        if (!xml_attribute(title_info, "type")) {
            return title_info;
        }
        first = first ? first : title_info;
    }
    return first;
}

list_t mods_valid_identifiers(const record_t *record, const xml_element_t *parent)
{
    list_t identifiers = {0};
    FOR_EACH_NAMED (identifier, parent, "identifier") {
        if (!text_equals(xml_attribute(identifier, "invalid"), "yes")) {
            list_add(record->pool, &identifiers, mods_text(record, identifier));
        }
    }
    return identifiers;
}

const char *mods_value_uri(const record_t *record, xml_element_t *element)
{
    const char *uri = xml_attribute(element, "valueURI");
    if (uri && !text_equals(iri_from_record(record->pool, uri), uri)) {
        record_note(record, element, MLR_NOTE_UNMAPPED, "its valueURI is not a valid public IRI",
                    uri);
        return NULL;
    }
    return uri;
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
