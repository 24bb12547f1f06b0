/* An element's text to its values: without markup, split where it is a list, and without
 * placeholders. */
#include "dc/read/fields.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/html_text.h"
#include "value/iri.h"
#include "value/markup.h"
#include "value/placeholder.h"

const char *dc_openaire_term(const char *text)
{
    return skip_prefix_nocase(text, "info:eu-repo/semantics/");
}

/* What follows a semicolon at `at`, also the wide one of Chinese and Japanese; else NULL. */
static const char *after_semicolon(const char *at)
{
    static const char wide[] = "；";
    if (*at == *wide && strncmp(at, wide, strlen(wide)) == 0) {
        return at + strlen(wide);
    }
    return *at == ';' ? at + 1 : NULL;
}

text_list_t dc_split(apr_pool_t *pool, const char *text)
{
    text_list_t parts = {0};
    size_t depth = 0;
    for (const char *at = text;; at++) {
        const char *next = after_semicolon(at);
        if (*at == '(' || *at == '[') {
            depth++;
        } else if ((*at == ')' || *at == ']') && depth > 0) {
            depth--;
        } else if (!*at || (next && depth == 0)) {
            LIST_ADD(pool, &parts, text_trim_bytes(pool, text, (size_t)(at - text)));
            text = next;
        }
        if (!*at) {
            return parts;
        }
    }
}

/* Omeka leaves links in a text as elements. Their addresses follow it, unless it quotes them. */
static void add_addresses(buffer_t *text, const xml_element_t *parent)
{
    FOR_EACH_CHILD (child, parent) {
        const char *address = xml_attribute(child, "href");
        if (iri_is_web(address) && !text_equals(address, xml_text(child))) {
            const bool is_alone = text->length == 0;
            buffer_add_text(text, is_alone ? "" : " (");
            buffer_add_text(text, address);
            buffer_add_text(text, is_alone ? "" : ")");
        }
        add_addresses(text, child);
    }
}

static const char *text_of(apr_pool_t *pool, const xml_element_t *element)
{
    if (!element->first_child) {
        return xml_text(element);
    }
    buffer_t text = buffer_make(pool);
    buffer_add_part(&text, "", xml_text(element));
    add_addresses(&text, element);
    return buffer_text(&text);
}

/* A title keeps its tags, since it may be about one. */
static const char *without_markup(const record_t *record, const dc_field_t *field,
                                  const xml_element_t *element, const char *text)
{
    const char *plain = field->element == DC_TITLE ? text : html_text(record->pool, text);
    if (plain != text) {
        record_note(record, element, plain ? MLR_NOTE_REPAIRED : MLR_NOTE_DROPPED,
                    "HTML's tags were left out", NULL);
    }
    const char *resolved = markup_resolve_entities(record->pool, plain);
    if (resolved == plain) {
        return plain;
    }
    record_note(record, element, MLR_NOTE_REPAIRED, "an entity was escaped twice", NULL);
    return unicode_nfc(record->pool, text_trim(record->pool, resolved));
}

/* Semicolons also stand in addresses, and in DCMI's "start=1900; end=1950". */
static text_list_t parts_of(apr_pool_t *pool, const dc_field_t *field, const char *text)
{
    if (!(field->traits & DC_IS_PROSE) || field->element == DC_TITLE) {
        text = text_collapse(pool, text);
    }
    if (text && (field->traits & DC_IS_LIST) && !strchr(text, '=') &&
        (!iri_is_web(text) || strchr(text, ' '))) {
        return dc_split(pool, text);
    }
    text_list_t parts = {0};
    LIST_ADD(pool, &parts, text);
    return parts;
}

/* "nn" and "na" are the codes of languages. */
static bool stands_for_nothing(const dc_field_t *field, const char *text)
{
    if (field->element == DC_SUBJECT || field->element == DC_COVERAGE ||
        field->element == DC_TYPE) {
        return is_placeholder(text);
    }
    return !(field->traits & DC_IS_PROSE) && is_placeholder_for_name(text) &&
           !(field->element == DC_LANGUAGE && text_is_one_of(text, "na nd nn nan"));
}

static const char *language_of(const dc_field_t *field, const xml_element_t *element,
                               const char *text)
{
    if (!(field->traits & DC_HAS_LANGUAGE) || dc_openaire_term(text) ||
        (iri_is_web(text) && !strchr(text, ' '))) {
        return NULL;
    }
    const char *tag = xml_attribute(element, "xml:lang");
    return tag ? tag : xml_attribute(element->parent, "xml:lang");
}

value_list_t dc_values(const record_t *record, const dc_field_t *field,
                       const xml_element_t *element)
{
    value_list_t values = {0};
    const char *text = text_of(record->pool, element);
    const value_t *link = value_in_attribute(record, element, "rdf:resource");
    if (link && (!text || text_equals(text, link->text))) {
        record_ignore_attribute(record, element, "rdf:resource");
        text = link->text;
        link = NULL;
    }
    if (!text) {
        return values;
    }
    const text_list_t parts =
        parts_of(record->pool, field, without_markup(record, field, element, text));
    FOR_EACH (const char, part, &parts) {
        if (stands_for_nothing(field, part)) {
            /* Only a drop accounts for the element, which its other values must do themselves. */
            record_note(record, element, parts.count == 1 ? MLR_NOTE_DROPPED : MLR_NOTE_UNMAPPED,
                        "a placeholder", part);
        } else {
            LIST_ADD(record->pool, &values,
                     value_tagged(record, element, part, language_of(field, element, part)));
        }
    }

    /* Beside a text, the link is one more value, unless it would pass for a name or for prose. */
    if (!(field->traits & (DC_IS_PROSE | DC_IS_AGENT))) {
        LIST_ADD(record->pool, &values, link);
    }
    return values;
}
