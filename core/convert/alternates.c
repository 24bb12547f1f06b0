/* Lists the formats and profiles that are offered beside one, under the front end's addresses. */
#include "convert/alternates.h"

#include "options/options.h"
#include "options/tables.h"
#include "util/pool.h"
#include "value/iri.h"
#include "xml/prolog.h"
#include "xml/source.h"

typedef struct {
    apr_pool_t *pool;
    const mlr_options_t *options;
    const char *url;
    bool is_for_links; /* of a page, which lead to data and not to the same page again */
    mlr_alternate_list_t alternates;
} listing_t;

static void add(listing_t *listing, const mlr_format_t *format, const mlr_profile_t *profile)
{
    const mlr_front_end_t *front_end = listing->options->front_end;
    if (!front_end->representation_url) {
        return;
    }
    mlr_alternate_t *alternate = pool_alloc(listing->pool, sizeof *alternate);
    *alternate = (mlr_alternate_t){
        .url = front_end->representation_url(listing->pool, listing->url, format, profile),
        .format = format,
        .profile = profile,
    };
    LIST_ADD(listing->pool, &listing->alternates, alternate);
}

/* A closed profile's consumers take JSON-LD. NULL where only pages are offered. */
static const mlr_format_t *format_for_link(const mlr_options_t *options,
                                           const mlr_profile_t *profile)
{
    const mlr_format_t *json = mlr_format_named("jsonld");
    if (profile->is_closed && LIST_HOLDS(&options->formats, json)) {
        return json;
    }
    FOR_EACH (const mlr_format_t, format, &options->formats) {
        if (!format->is_page) {
            return format;
        }
    }
    return NULL;
}

static void add_others(listing_t *listing, const mlr_format_t *format, const mlr_result_t *result)
{
    const mlr_profile_t *profile = NULL;
    if (result) {
        profile = LIST_FIRST(&result->profiles);
    }
    FOR_EACH (const mlr_format_t, other, &listing->options->formats) {
        if (other != format) {
            add(listing, other, profile);
        }
    }
    FOR_EACH (const mlr_profile_t, other, &listing->options->profiles) {
        if (!profile || other == profile || !(kinds_of_profile(other) & result->kinds)) {
            continue;
        }
        const mlr_format_t *linked =
            listing->is_for_links ? format_for_link(listing->options, other) : format;
        if (linked) {
            add(listing, linked, other);
        }
    }
}

mlr_alternate_list_t mlr_alternates(apr_pool_t *pool, const mlr_options_t *options, const char *url,
                                    const mlr_format_t *format, const mlr_result_t *result)
{
    listing_t listing = {.pool = pool, .options = options, .url = url};
    add_others(&listing, format, result);
    return listing.alternates;
}

mlr_alternate_list_t alternates_with_source(apr_pool_t *pool, const mlr_document_t *document,
                                            const mlr_format_t *format, const mlr_result_t *result)
{
    listing_t listing = {
        .pool = pool, .options = document->options, .url = document->url, .is_for_links = true};
    add(&listing, NULL, NULL);
    listing.url = mlr_url_with(pool, document->url, MLR_RECORD_ARGUMENT, document->record);
    add_others(&listing, format, result);
    return listing.alternates;
}

mlr_start_t alternates_start_of(apr_pool_t *pool, const mlr_document_t *document)
{
    const xml_source_t source = xml_source_of(document);
    buffer_t scratch = buffer_make(pool);
    size_t length = XML_PROLOG_SIZE;
    const char *start = xml_source_read(&source, 0, &length, &scratch);
    return mlr_sniff(pool, start, length);
}

const char *alternates_page_of_download(apr_pool_t *pool, const mlr_document_t *document)
{
    const mlr_format_t *html = mlr_format_named("html");
    const mlr_options_t *options = document->options;
    if (!options->front_end->representation_url || !LIST_HOLDS(&options->formats, html)) {
        return document->url;
    }
    return options->front_end->representation_url(pool, document->url, html, NULL);
}

const char *url_of_page(apr_pool_t *pool, const mlr_document_t *document)
{
    const mlr_start_t start = alternates_start_of(pool, document);
    if (start != MLR_OAI_PMH && start != MLR_PACKAGE) {
        return document->url;
    }
    return alternates_page_of_download(pool, document);
}

bool alternates_has_addresses(const mlr_document_t *document)
{
    return iri_is_web(document->url) && document->options->front_end->representation_url;
}

void alternates_add_to_view(apr_pool_t *pool, const mlr_document_t *document, const char *argument,
                            const char *value, record_view_t *view)
{
    const mlr_format_t *html = mlr_format_named("html");
    mlr_result_t result = {0};
    LIST_ADD(pool, &result.profiles, view->profile);
    for (unsigned i = 0; record_kinds[i]; i++) {
        if (record_kinds[i] == view->record->kind) {
            result.kinds = 1U << i;
        }
    }
    view->document = document;
    view->alternates = alternates_with_source(pool, document, html, &result);
    view->canonical = document->options->front_end->representation_url(
        pool, mlr_url_with(pool, document->url, argument, value), html, NULL);
}
