/* Lists the formats and profiles that are offered beside one, under the front end's addresses. */
#include "pipeline/alternates.h"

#include "pipeline/options.h"
#include "pipeline/tables.h"
#include "util/pool.h"

typedef struct {
    apr_pool_t *pool;
    const mlr_options_t *options;
    const char *url;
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
        if (profile && other != profile && (kinds_of_profile(other) & result->kinds)) {
            add(listing, format, other);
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
    listing_t listing = {.pool = pool, .options = document->options, .url = document->url};
    add(&listing, NULL, NULL);
    add_others(&listing, format, result);
    return listing.alternates;
}
