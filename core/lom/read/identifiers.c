/* Identifiers, and the IRIs that their catalogs make. */
#include "lom/read/fields.h"
#include "record/agents/contact_details.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/doi.h"
#include "value/iri.h"
#include "value/urn.h"

const value_t *lom_iri(const record_t *record, const value_t *written)
{
    const char *text = written->text;
    const char *iri = iri_from_record(record->pool, text);
    if (iri && !text_equals(iri, text)) {
        record_note_repair(record, written->from, "respelled as a valid IRI", text, iri);
    } else if (!iri && iri_is_web(text)) {
        record_note(record, written->from, MLR_NOTE_REPAIRED,
                    "malformed or on localhost, so not an IRI", text);
    }
    return value_respelled_as_iri(record, written, iri);
}

static const char *without_label(const char *entry, const char *label)
{
    const char *rest = skip_prefix_nocase(entry, label);
    if (!rest) {
        return entry;
    }
    return rest + strspn(rest, ": ");
}

/* An ISBN or ISSN without its label and spaces, if it has one of these counts of digits. */
static const char *standard_number(apr_pool_t *pool, const char *entry, const char *label,
                                   size_t count, size_t other_count)
{
    buffer_t number = buffer_make(pool);
    size_t digits = 0;
    for (const char *at = without_label(entry, label); *at; at++) {
        if (is_digit(*at) || (to_lower(*at) == 'x' && !at[1])) {
            digits++;
        } else if (*at != '-' && *at != ' ') {
            return NULL;
        }
        if (*at != ' ') {
            buffer_add_char(&number, *at);
        }
    }
    if (digits != count && digits != other_count) {
        return NULL;
    }
    return buffer_text(&number);
}

static const char *isbn(apr_pool_t *pool, const char *entry)
{
    return standard_number(pool, entry, "isbn", 10, 13);
}

static const char *issn(apr_pool_t *pool, const char *entry)
{
    return standard_number(pool, entry, "issn", 8, 8);
}

static const char *handle(apr_pool_t *pool, const char *entry)
{
    entry = without_label(entry, "hdl");
    if (!is_digit(*entry) || !strchr(entry, '/')) {
        return NULL;
    }
    return iri_escape_path(pool, entry);
}

/* A DOI that is written as an IRI stays that IRI. */
static const char *doi(apr_pool_t *pool, const char *entry)
{
    if (!skip_prefix_nocase(without_label(entry, "doi"), "10.")) {
        return NULL;
    }
    return doi_iri(pool, entry);
}

static const struct {
    const char *names;
    const char *stem;
    const char *(*read)(apr_pool_t *pool, const char *entry);
} catalogs[] = {
    {"isbn", "urn:isbn:", isbn},
    {"issn", "urn:issn:", issn},
    {"doi", "", doi},
    {"hdl handle", "https://hdl.handle.net/", handle},
    {"uuid", "", urn_parse},
};

const char *lom_iri_in_catalog(apr_pool_t *pool, const char *catalog, const char *entry)
{
    for (size_t i = 0; i < COUNT_OF(catalogs); i++) {
        if (!text_is_one_of(catalog, catalogs[i].names)) {
            continue;
        }
        const char *rest = catalogs[i].read(pool, entry);
        if (rest) {
            return iri_repair(pool, text_join(pool, catalogs[i].stem, "", rest));
        }
    }
    return NULL;
}

void lom_read_identifier(const record_t *record, const xml_element_t *element,
                         lom_identifier_list_t *identifiers)
{
    apr_pool_t *pool = record->pool;
    const char *catalog = lom_plain_text(xml_child(element, "catalog"));
    const char *entry = lom_plain_text(element);
    lom_keep_strays(record, element, "catalog entry string langstring value");
    if (!entry) {
        if (catalog) {
            record_note(record, element, MLR_NOTE_DROPPED, "a catalog with no entry", catalog);
        }
        return;
    }
    if (hide_contact_identifier(record, element, catalog, entry)) {
        return;
    }
    const value_t *written =
        value_unless_placeholder_for_name(record, value_text(record, element, entry));
    if (!written) {
        return;
    }
    const value_t *value = value_iri(record, element, lom_iri_in_catalog(pool, catalog, entry));
    if (!value) {
        value = lom_iri(record, written);
    }
    if (!value) {
        value = value_text(record, element, text_join(pool, catalog, "|", entry));
    }
    lom_identifier_t *identifier = pool_alloc(pool, sizeof *identifier);
    *identifier = (lom_identifier_t){.catalog = catalog, .entry = written, .value = value};
    LIST_ADD(pool, identifiers, identifier);
}

bool lom_can_name_resource(const lom_identifier_t *identifier)
{
    const char *iri = identifier->value->text;
    if (!identifier->value->is_iri || skip_prefix_nocase(iri, "urn:issn:") ||
        skip_prefix_nocase(iri, "issn:") ||
        skip_prefix_nocase(iri_without_scheme(iri), "portal.issn.org/")) {
        return false;
    }
    const char *number = skip_prefix_nocase(iri, "urn:isbn:");
    if (!number) {
        return true;
    }
    /* Forms that demand an ISBN get zeros, with or without the prefix and a check digit. */
    if (skip_prefix_nocase(number, "978") || skip_prefix_nocase(number, "979")) {
        number += strlen("978");
    }
    return strlen(number + strspn(number, "0-")) > 1;
}
