/* Composes titles from their parts, and picks the main one. */
#include "mods/read/publication.h"
#include "util/text.h"

/* As in "L'école", "al-Kitab" and "[Untitled]". */
static bool joins_without_space(const buffer_t *title)
{
    static const char right_quote[] = "\xE2\x80\x99";
    if (title->length == 0) {
        return false;
    }
    const char *end = title->data + title->length;
    return strchr("'-[(", end[-1]) || (title->length >= 3 && memcmp(end - 3, right_quote, 3) == 0);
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

static bool ends_with_one_of(const buffer_t *title, const char *marks)
{
    return title->length > 0 && strchr(marks, title->data[title->length - 1]);
}

/* Catalogs often write the punctuation at the end of the text before. */
static const char *separator_after(const buffer_t *title, const char *separator)
{
    if (ends_with_one_of(title, ":;,=") || (*separator == '.' && ends_with_one_of(title, ".?!"))) {
        return " ";
    }
    return separator;
}

static void add_numbers_and_names(const record_t *record, buffer_t *title,
                                  const xml_element_t *title_info)
{
    FOR_EACH_CHILD (part, title_info) {
        if (xml_is(part, "partnumber") || xml_is(part, "partname")) {
            buffer_add_part(title, separator_after(title, ". "),
                            value_string(mods_text(record, part)));
        }
    }
}

static bool is_title_part(const xml_element_t *element)
{
    return text_is_one_of(element->name, "nonsort title subtitle partnumber partname");
}

const value_t *mods_title(const record_t *record, const xml_element_t *title_info)
{
    buffer_t text = buffer_make(record->pool);
    add_title_parts(record, &text, title_info, "nonsort", "");
    add_title_parts(record, &text, title_info, "title", joins_without_space(&text) ? "" : " ");
    add_title_parts(record, &text, title_info, "subtitle", separator_after(&text, " : "));
    add_numbers_and_names(record, &text, title_info);
    if (text.length == 0) {
        return NULL;
    }
    const xml_element_t *from = xml_child(title_info, "title");
    if (!from) {
        from = title_info;
    }
    value_t *title = value_tagged(record, from, buffer_text(&text), mods_language_of(from));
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

/* "Plate 238" is no other title of what has one. */
static bool is_only_number(const xml_element_t *title_info)
{
    FOR_EACH_CHILD (part, title_info) {
        if (!xml_is(part, "partnumber") && xml_text(part)) {
            return false;
        }
    }
    return true;
}

/* Some producers put the type on the `title`. */
static const char *type_of(const xml_element_t *title_info)
{
    const char *type = xml_attribute(title_info, "type");
    if (!type) {
        type = xml_attribute(xml_child(title_info, "title"), "type");
    }
    return type;
}

/* The first untyped titleInfo that gives a title, else the first that does. */
static const xml_element_t *main_title_info(const xml_element_t *parent)
{
    const xml_element_t *first = NULL;
    FOR_EACH_NAMED (title_info, parent, "titleinfo") {
        if (!gives_title(title_info)) {
            continue;
        }
        if (!type_of(title_info)) {
            return title_info;
        }
        if (!first) {
            first = title_info;
        }
    }
    return first;
}

void mods_read_titles(const record_t *record, const xml_element_t *element,
                      mods_publication_t *publication)
{
    const xml_element_t *main_info = main_title_info(element);
    FOR_EACH_NAMED (info, element, "titleinfo") {
        const value_t *title = mods_title(record, info);
        if (info == main_info) {
            publication->title = title;
            const char *article = xml_text(xml_child(info, "nonsort"));
            publication->sort_title =
                article ? skip_prefix_nocase(value_string(title), article) : NULL;
        } else if (is_only_number(info)) {
            continue;
        } else if (text_is_one_of(type_of(info), "abbreviated uniform translated enumerated")) {
            LIST_ADD(record->pool, &publication->variant_titles, title);
        } else {
            LIST_ADD(record->pool, &publication->alternative_titles, title);
        }
    }
}
