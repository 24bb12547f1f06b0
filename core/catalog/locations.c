/* Lists the records of a file, for a sitemap that has no index. */
#include "convert/records.h"
#include "mlr_site.h"
#include "record/record.h"
#include "util/pool.h"

typedef struct {
    apr_pool_t *pool;
    text_list_t live; /* the addresses of the records that are not deleted */
    bool is_package;  /* the first is its own, whose page is the file's */
    record_loop_t loop;
} census_t;

static void count_record(void *baton, const record_t *record)
{
    census_t *census = baton;
    const char *address = records_address(&census->loop, record);
    census->is_package |= record->context.package_kind != NULL;
    if (record->kind) {
        LIST_ADD(census->pool, &census->live, pool_strdup(census->pool, address));
    }
}

bool mlr_list_records(const mlr_document_t *document, mlr_location_t file,
                      mlr_location_sink_t *take, void *baton, uint64_t *bytes_read,
                      apr_pool_t *pool)
{
    census_t census = {.pool = pool};
    census.loop = (record_loop_t){.document = document, .take = count_record, .baton = &census};
    const mlr_result_t result = records_each(&census.loop, pool);
    /* A document is read only up to the limit. */
    const size_t limit = mlr_max_document_size(document->options);
    *bytes_read += result.size < limit ? result.size : limit;
    if (result.status != MLR_OK) {
        return true;
    }
    FOR_EACH (const char, address, &census.live) {
        if (census.loop.position > 1 && !(census.is_package && address == census.live.items[0])) {
            file.record = address;
        }
        if (!take(baton, &file)) {
            return false;
        }
    }
    return true;
}
