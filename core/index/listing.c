/* Lists files and records for a sitemap. */
#include "index/index_reader.h"
#include "index/sitemap.h"
#include "util/pool.h"

typedef struct {
    const mlr_listing_t *listing;
    apr_pool_t *pool;
} relay_t;

static bool pass_on(void *baton, const index_location_t *stored)
{
    const relay_t *relay = baton;
    mlr_location_t location = {.path = stored->path, .modified = stored->mtime};
    if (stored->records_in_file > 1 && stored->position > 0) {
        location.record = pool_number(relay->pool, stored->position);
    }
    return relay->listing->take(relay->listing->baton, &location);
}

mlr_index_status_t mlr_index_list(mlr_index_t *index, const mlr_listing_t *listing)
{
    const index_sitemap_t sitemap = {listing->folder, listing->lists_records, listing->after};
    return index_sitemap_list(index->file, &sitemap, pass_on, &(relay_t){listing, index->pool});
}
