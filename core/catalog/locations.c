/* Lists files and records for a sitemap: from an index, or from the files themselves. */
#include "convert/records.h"
#include "index/index_reader.h"
#include "index/sitemap.h"
#include "record/record.h"
#include "util/pool.h"

const char *mlr_url_of_position(apr_pool_t *pool, const char *url, size_t position)
{
    if (position == 0) {
        return url;
    }
    return mlr_url_with(pool, url, MLR_RECORD_ARGUMENT, pool_number(pool, position));
}

static bool pass_on(void *baton, const index_location_t *stored)
{
    const mlr_listing_t *listing = baton;
    mlr_location_t location = {.path = stored->path, .modified = stored->mtime};
    if (stored->records_in_file > 1) {
        location.position = stored->position;
    }
    return listing->take(listing->baton, &location);
}

mlr_index_status_t mlr_index_list(mlr_index_t *index, const mlr_listing_t *listing)
{
    const index_sitemap_t sitemap = {
        .folder = listing->folder,
        .lists_records = listing->lists_records,
        .after = listing->after,
    };
    mlr_listing_t baton = *listing;
    return index_sitemap_list(index->file, &sitemap, pass_on, &baton);
}

typedef struct {
    apr_pool_t *pool;
    LIST_OF(const size_t) live; /* the positions of the records that are not deleted */
    record_loop_t loop;
} census_t;

static void count_record(void *baton, const record_t *record)
{
    census_t *census = baton;
    if (record->kind) {
        LIST_ADD(census->pool, &census->live,
                 pool_memdup(census->pool, &census->loop.position, sizeof(size_t)));
    }
}

bool mlr_list_records(const mlr_indexed_file_t *file, mlr_location_sink_t *take, void *baton,
                      uint64_t *bytes_read, apr_pool_t *pool)
{
    if (file->error) {
        return true;
    }
    census_t census = {.pool = pool};
    census.loop =
        (record_loop_t){.document = file->document, .take = count_record, .baton = &census};
    const mlr_result_t result = records_each(&census.loop, pool);
    /* A document is read only up to the limit. */
    const size_t limit = mlr_max_document_size(file->document->options);
    *bytes_read += result.size < limit ? result.size : limit;
    if (result.status != MLR_OK) {
        return true;
    }
    FOR_EACH (const size_t, position, &census.live) {
        mlr_location_t location = {.path = file->path, .modified = file->modified};
        if (census.loop.position > 1) {
            location.position = *position;
        }
        if (!take(baton, &location)) {
            return false;
        }
    }
    return true;
}
