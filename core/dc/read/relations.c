/* Sources and relations. Some programs give the resource's own page or files as a relation. */
#include "dc/read/fields.h"
#include "util/pool.h"
#include "util/text.h"

/* As an IRI if the value is a DOI or a web address; else the value itself. */
static const value_t *target_of(const record_t *record, const value_t *value)
{
    const value_t *iri = value_respelled_as_iri(record, value, dc_doi(record->pool, value->text));
    if (!iri) {
        iri = dc_web_address(record, value);
    }
    return iri ? iri : value;
}

void dc_read_source(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    dc_add_extra(reading, field->place, target_of(reading->record, value));
}

void dc_read_qualified_relation(dc_reading_t *reading, const dc_field_t *field,
                                const value_t *value)
{
    if (dc_read_if_thumbnail(reading, value)) {
        return;
    }
    apr_pool_t *pool = reading->pool;
    const value_t *target = target_of(reading->record, value);
    lom_relation_t *relation = pool_calloc(pool, sizeof *relation);
    LIST_ADD(pool, &relation->kinds, dc_implied_term(reading, field->name));
    LIST_ADD(pool, &relation->targets, target);
    if (target->is_iri) {
        const lom_identifier_t identifier = {.entry = target, .value = target};
        LIST_ADD(pool, &relation->identifiers, pool_memdup(pool, &identifier, sizeof identifier));
    } else {
        LIST_ADD(pool, &relation->descriptions, target);
    }
    LIST_ADD(pool, &reading->lom->relations, relation);
    dc_add_extra(reading, field->place, target);
}

void dc_read_relation(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    (void)field;
    if (!dc_read_if_thumbnail(reading, value)) {
        LIST_ADD(reading->pool, &reading->relations, value);
    }
}

/* Whether `url` is a path below `page`. */
static bool is_below(const char *url, const char *page)
{
    const char *rest = skip_prefix_nocase(url, page);
    return rest && *rest && (*rest == '/' || rest[-1] == '/');
}

/* The page of an EPrints item ends with its number and a slash, and its files are below it. */
static bool is_landing_page(const dc_reading_t *reading, const char *url)
{
    const size_t length = strlen(url);
    if (reading->pages.count > 0 || url[length - 1] != '/' || !is_digit(url[length - 2])) {
        return false;
    }
    const lom_location_t *file = LIST_FIRST(&reading->dc->files);
    return reading->is_from_eprints || (file && is_below(file->iri->text, url));
}

/* OJS has an article's files below its page, under "view" or "download". */
static bool is_galley(const dc_reading_t *reading, const char *url)
{
    const value_t *page = LIST_FIRST(&reading->pages);
    return reading->is_from_ojs && page &&
           (is_below(url, page->text) || strstr(url, "/article/download/"));
}

void dc_settle_relations(dc_reading_t *reading)
{
    FOR_EACH (const value_t, value, &reading->relations) {
        const value_t *target = target_of(reading->record, value);
        const bool is_own_doi = target->is_iri && dc_openaire_term(value->text);
        if (is_own_doi) {
            LIST_ADD(reading->pool, &reading->dois, target);
        } else if (target->is_iri && is_landing_page(reading, target->text)) {
            LIST_ADD(reading->pool, &reading->pages, target);
        } else if (target->is_iri && is_galley(reading, target->text)) {
            dc_add_location(reading, &reading->dc->files, target);
        } else {
            /* OpenAIRE's grants and numbers are for programs. */
            const bool is_shown = !skip_prefix_nocase(target->text, "info:eu-repo/");
            dc_add_extra(reading,
                         (dc_place_t){MLR_RELATION, DC_RELATION, is_shown ? DC_AS_RELATED : 0},
                         target);
        }
    }
}
