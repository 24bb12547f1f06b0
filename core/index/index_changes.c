/* Writes what changed after a time. The index knows only the names of the graphs, so these are
 * gathered file by file, and each file is converted once, as it is now. */
#include "convert/observer.h"
#include "convert/writer.h"
#include "index/changes.h"
#include "index/index_reader.h"
#include "record/record.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/timestamp.h"

struct mlr_selection {
    apr_hash_t *graphs;
};

typedef struct {
    const mlr_index_t *index;
    const mlr_changes_t *changes;
    apr_pool_t *pool; /* cleared after each file and each tombstone */
    const char *path; /* of the file whose graphs are being gathered, or NULL */
    mlr_selection_t selection;
} harvest_t;

const char *mlr_index_monitor_time(const mlr_index_t *index)
{
    return timestamp_text(index->pool, index_monitor_time(index->file));
}

mlr_index_status_t mlr_index_reaches(const mlr_index_t *index, int64_t since)
{
    const index_time_t start = index_start_time(index->file);
    if (since >= start) {
        return (mlr_index_status_t){.code = MLR_INDEX_OK};
    }
    const char *detail = pool_strcat(index->pool, "changes are known only since ",
                                     timestamp_text(index->pool, start), NULL);
    return (mlr_index_status_t){MLR_INDEX_BEFORE_START, detail};
}

static bool is_selected(void *baton, const render_item_t *item)
{
    return apr_hash_get(baton, item->record->name, APR_HASH_KEY_STRING) != NULL;
}

mlr_result_t mlr_convert_selected(mlr_writer_t *writer, const mlr_document_t *document,
                                  const mlr_selection_t *selection, apr_pool_t *pool)
{
    return observe_records(writer, document, is_selected, selection->graphs, pool);
}

static bool write_tombstone(const harvest_t *harvest, const index_change_t *change)
{
    mlr_writer_t *writer = harvest->changes->writer;
    rdf_graph_t *graph = graph_new(harvest->pool);
    graph->name = graph_iri(graph, public_iri(harvest->pool, harvest->index, change->graph));
    graph_add_class(graph, graph->name, AS_TOMBSTONE);
    graph_add(graph, graph->name, DCT_MODIFIED,
              graph_typed(graph, timestamp_text(harvest->pool, change->time), XSD_DATE_TIME));
    return writer_write_graph(writer, graph, false) == MLR_OK;
}

static bool end_file(harvest_t *harvest)
{
    const mlr_changes_t *changes = harvest->changes;
    const bool continues =
        !harvest->path || changes->take_file(changes->baton, harvest->path, &harvest->selection);
    harvest->path = NULL;
    apr_pool_clear(harvest->pool);
    return continues;
}

static bool take_change(void *baton, const index_change_t *change)
{
    harvest_t *harvest = baton;
    if (!text_equals(change->path, harvest->path) && !end_file(harvest)) {
        return false;
    }
    if (!change->path) {
        return write_tombstone(harvest, change);
    }
    apr_pool_t *pool = harvest->pool;
    if (!harvest->path) {
        harvest->path = pool_strdup(pool, change->path);
        harvest->selection.graphs = apr_hash_make(pool);
    }
    const char *name = public_iri(pool, harvest->index, pool_strdup(pool, change->graph));
    apr_hash_set(harvest->selection.graphs, name, APR_HASH_KEY_STRING, name);
    return true;
}

mlr_index_status_t mlr_index_changes(mlr_index_t *index, const mlr_changes_t *changes)
{
    harvest_t harvest = {.index = index, .changes = changes};
    if (apr_pool_create(&harvest.pool, index->pool) != APR_SUCCESS) {
        return (mlr_index_status_t){MLR_INDEX_UNUSABLE, "out of memory"};
    }
    const mlr_index_status_t status =
        index_changes(index->file, changes->folder, changes->since, take_change, &harvest);
    if (status.code == MLR_INDEX_OK) {
        end_file(&harvest);
    }
    apr_pool_destroy(harvest.pool);
    return status;
}
