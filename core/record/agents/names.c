/* Repairs names, and leaves out what only stands in the place of one. */
#include "record/agents/names.h"

#include "record/notes.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/authority.h"
#include "value/markup.h"
#include "value/people.h"
#include "value/placeholder.h"
#include "value/role.h"

/* Quotes from the line of the first change on, unless that could show a hidden contact detail. */
static void note_resolved(const record_t *record, const xml_element_t *from, const char *text,
                          const char *resolved)
{
    static const char cause[] = "an entity was escaped twice";
    if (record->settings->hides_contact_details) {
        record_note(record, from, MLR_NOTE_REPAIRED, cause, NULL);
        return;
    }
    size_t line = 0;
    for (size_t i = 0; text[i] && text[i] == resolved[i]; i++) {
        if (text[i] == '\n') {
            line = i + 1;
        }
    }
    record_note_repair(record, from, cause, text + line, resolved + line);
}

const char *name_repair(const record_t *record, const xml_element_t *from, const char *text)
{
    const char *resolved = markup_resolve_entities(record->pool, text);
    if (resolved != text) {
        note_resolved(record, from, text, resolved);
    }
    return unicode_plain_spaces(record->pool, unicode_nfc(record->pool, resolved));
}

/* The length of the space or the mark that ends the first `length` bytes, or 0. */
static size_t closing_mark_length(const char *name, size_t length)
{
    static const char *const marks[] = {" ",  ",",  ";",  ":",  " /", " =", "|",
                                        "，", "；", "：", "／", "、", "　"};
    for (size_t i = 0; length > 0 && !is_letter(name[length - 1]) && i < COUNT_OF(marks); i++) {
        const size_t size = strlen(marks[i]);
        if (length > size && memcmp(name + length - size, marks[i], size) == 0) {
            return size;
        }
    }
    return 0;
}

/* Catalogs end each part of a description with the mark that opens the next. A bracket may open in
 * one part and close in another. */
const char *name_without_punctuation(apr_pool_t *pool, const char *name)
{
    if (!name) {
        return NULL;
    }
    const size_t whole = strlen(name);
    size_t end = whole;
    for (size_t mark; (mark = closing_mark_length(name, end)) > 0;) {
        end -= mark;
    }
    if (end > 1 && name[end - 1] == ']' && !strchr(name, '[')) {
        end--;
    }
    const size_t start = *name == '[' && end > 1 && !strchr(name, ']');
    return end - start == whole ? name : text_trim_bytes(pool, name + start, end - start);
}

static const char *on_one_line(const record_t *record, const xml_element_t *from, const char *text)
{
    return name_without_punctuation(record->pool,
                                    text_collapse(record->pool, name_repair(record, from, text)));
}

static const char *unless_absent(const record_t *record, const xml_element_t *from,
                                 const char *name, bool stands_for_none)
{
    if (stands_for_none) {
        record_note(record, from, MLR_NOTE_REPAIRED, "a placeholder, so no name", name);
        return NULL;
    }
    if (authority_is_identifier(name)) {
        record_note(record, from, MLR_NOTE_REPAIRED, "an identifier, so no name", name);
        return NULL;
    }
    return name;
}

/* "Unknown Artist", "Photographe non identifié" */
static bool is_role_of_nobody(apr_pool_t *pool, const char *name)
{
    const char *first = name ? strchr(name, ' ') : NULL;
    if (!first) {
        return false;
    }
    const char *last = strrchr(name, ' ');
    return (is_placeholder_for_name(first) &&
            roles_named(text_trim_bytes(pool, name, (size_t)(first - name)))) ||
           (roles_named(last) &&
            is_placeholder_for_name(text_trim_bytes(pool, name, (size_t)(last - name))));
}

const char *name_clean(const record_t *record, const xml_element_t *from, const char *text)
{
    const char *name = on_one_line(record, from, text);
    return unless_absent(record, from, name,
                         is_placeholder_for_name(name) || is_role_of_nobody(record->pool, name));
}

const char *name_clean_part(const record_t *record, const xml_element_t *from, const char *part,
                            const char *other)
{
    const char *name = on_one_line(record, from, part);
    return unless_absent(record, from, name, name && is_placeholder_in_name(name, other));
}

bool name_check_for_list(const record_t *record, const value_t *name)
{
    if (!people_are_several(value_string(name))) {
        return false;
    }
    record_note(record, name->from, MLR_NOTE_UNMAPPED,
                "seems to list several people: give each one apart", name->text);
    return true;
}
