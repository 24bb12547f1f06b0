/* Sorts what stands in `identifier`, and chooses what names the resource. */
#include "dc/read/fields.h"
#include "lom/read/fields.h"
#include "record/location.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/period.h"

enum { FEWEST_WORDS_OF_CITATION = 6 };

static void add_identifier(dc_reading_t *reading, const value_t *value)
{
    const lom_identifier_t identifier = {.entry = value, .value = value};
    LIST_ADD(reading->pool, &reading->lom->identifiers,
             pool_memdup(reading->pool, &identifier, sizeof identifier));
}

void dc_add_location(dc_reading_t *reading, dc_location_list_t *list, const value_t *iri)
{
    const lom_location_t location = {value_respelled(reading->record, iri, iri->text), iri};
    LIST_ADD(reading->pool, list, pool_memdup(reading->pool, &location, sizeof location));
}

static void add_thumbnail(dc_reading_t *reading, const value_t *iri)
{
    dc_add_extra(reading, (dc_place_t){FOAF_DEPICTION, SCHEMA_THUMBNAIL_URL, DC_NOT_SHOWN}, iri);
}

void dc_read_thumbnail(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    add_thumbnail(reading, dc_web_address(reading->record, value));
}

bool dc_read_if_thumbnail(dc_reading_t *reading, const value_t *value)
{
    record_t silent = *reading->record;
    silent.notes = (mlr_note_sink_t){0};
    const value_t *iri = dc_web_address(&silent, value);
    if (!iri || dc_kind_of_address(reading->pool, iri->text) != DC_THUMBNAIL) {
        return false;
    }
    add_thumbnail(reading, iri);
    return true;
}

void dc_read_citation(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    dc_add_extra(reading,
                 (dc_place_t){MLR_IDENTIFIER_TEXT, DCT_BIBLIOGRAPHIC_CITATION, DC_AS_SOURCE},
                 value);
}

static bool is_citation(const char *text)
{
    size_t words = 1;
    for (const char *at = strchr(text, ' '); at; at = strchr(at + 1, ' ')) {
        words++;
    }
    return words >= FEWEST_WORDS_OF_CITATION && period_is_in(text);
}

static void read_address(dc_reading_t *reading, const value_t *iri)
{
    const char *handle = skip_prefix_nocase(iri_without_scheme(iri->text), "hdl.handle.net/");
    const dc_address_t kind = dc_kind_of_address(reading->pool, iri->text);
    if (skip_prefix_nocase(handle, "123456789/")) {
        record_note(reading->record, iri->from, MLR_NOTE_DROPPED,
                    "a handle under DSpace's sample prefix, which leads nowhere", iri->text);
    } else if (handle) {
        LIST_ADD(reading->pool, &reading->handles, iri);
    } else if (kind == DC_THUMBNAIL) {
        add_thumbnail(reading, iri);
    } else if (kind == DC_FILE) {
        dc_add_location(reading, &reading->dc->files, iri);
    } else {
        LIST_ADD(reading->pool, &reading->pages, iri);
    }
}

/* The IRI of a number that names its catalog, as "ISBN 978-…" and "hdl:1234/5" do; or of a URN. */
static const value_t *labelled_iri(const record_t *record, const value_t *value)
{
    const char *text = value->text;
    const char *label = pool_strmemdup(record->pool, text, strcspn(text, " :"));
    if (text_equals_nocase(label, "doi")) {
        return NULL; /* it has words after it, or it would have been read already */
    }
    const char *iri = lom_iri_in_catalog(record->pool, label, text);
    if (!iri && text_equals_nocase(label, "urn") && !strchr(text, ' ')) {
        iri = iri_repair(record->pool, text);
    }
    /* A bare word or number is a shelf mark here, but a path may be under the operator's base. */
    if (!iri && *text == '/') {
        iri = location_resolve(record, text);
    }
    return value_respelled_as_iri(record, value, iri);
}

void dc_read_identifier(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    const record_t *record = reading->record;
    const char *doi = dc_doi(reading->pool, value->text);
    if (doi) {
        LIST_ADD(reading->pool, &reading->dois, value_respelled_as_iri(record, value, doi));
        return;
    }
    const value_t *iri = dc_web_address(record, value);
    if (!iri) {
        iri = labelled_iri(record, value);
    }
    if (iri && iri_is_web(iri->text)) {
        read_address(reading, iri);
    } else if (is_citation(value->text)) {
        dc_read_citation(reading, field, value);
    } else {
        add_identifier(reading, iri ? iri : value);
    }
}

/* 0 for a site's front page, which many records may give, and so names none of them. */
static int rank_of_page(const char *url)
{
    const char *address = iri_without_scheme(url);
    const char *path = address + strcspn(address, "/?#");
    if (!path[strspn(path, "/")]) {
        return 0;
    }
    if (strstr(path, "/api/") || strstr(path, "/iiif") || strstr(path, "/manifest")) {
        return 1;
    }
    /* CONTENTdm adds its own page after whatever the cataloguer typed. */
    return strstr(path, "/cdm/") ? 3 : 2;
}

static const value_t *landing_page(const value_list_t *pages)
{
    const value_t *best = NULL;
    int best_rank = 0;
    FOR_EACH (const value_t, page, pages) {
        const int rank = rank_of_page(page->text);
        if (rank > best_rank) {
            best = page;
            best_rank = rank;
        }
    }
    return best;
}

const char *dc_settle_identifiers(dc_reading_t *reading)
{
    const value_t *landing = landing_page(&reading->pages);
    value_list_t names = {0};
    LIST_ADD_ALL(reading->pool, &names, &reading->dois);
    LIST_ADD_ALL(reading->pool, &names, &reading->handles);
    LIST_ADD(reading->pool, &names, landing);
    FOR_EACH (const value_t, name, &names) {
        add_identifier(reading, name);
    }
    dc_t *dc = reading->dc;
    if (landing) {
        dc_add_location(reading, &dc->pages, landing);
    }
    FOR_EACH (const value_t, handle, &reading->handles) {
        dc_add_location(reading, &dc->pages, handle);
    }
    FOR_EACH (const value_t, page, &reading->pages) {
        if (page != landing) {
            dc_add_location(reading, &dc->pages, page);
        }
    }
    if (names.count == 0 && dc->files.count == 1) {
        return dc->files.items[0]->iri->text;
    }
    return value_string(LIST_FIRST(&names));
}
