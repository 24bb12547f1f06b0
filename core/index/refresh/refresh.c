/* The beginning and the end of a refresh.
 *
 * A file that is unchanged is only marked as seen, so a refresh that finds no change copies
 * nothing. One that is read gets new rows for the records that differ. The rows that those replace
 * are only listed, in temp.dropped, and go at the end, with those of the files that were not seen.
 */
#include "index/refresh/refresh.h"

#include "index/refresh/history.h"
#include "index/refresh/record_rows.h"
#include "index/refresh/upgrade.h"
#include "index/store/schema.h"

static apr_status_t end_refresh(void *baton)
{
    mlr_refresh_t *refresh = baton;
    working_copy_close(&refresh->copy);
    database_fail(refresh->copy.db, MLR_INDEX_UNUSABLE, "the refresh is over");
    return APR_SUCCESS;
}

/* Releases the lock, and returns the status that the refresh had until then. */
static mlr_index_status_t end_with_status(mlr_refresh_t *refresh)
{
    const mlr_index_status_t status = refresh->copy.db->status;
    apr_pool_cleanup_run(refresh->copy.pool, refresh, end_refresh);
    return status;
}

mlr_index_status_t mlr_refresh_begin(apr_pool_t *pool, const char *file_name, const char *origin,
                                     mlr_refresh_t **refresh)
{
    mlr_refresh_t *begun = pool_calloc(pool, sizeof *begun);
    *refresh = begun;
    begun->origin = origin;
    working_copy_open(&begun->copy, pool, file_name);
    apr_pool_cleanup_register(pool, begun, end_refresh, apr_pool_cleanup_null);
    index_t *db = begun->copy.db;
    if (begun->copy.version == 1) {
        upgrade_begin(db, begun->copy.path);
    }
    begun->seen = id_set_of_files(db);
    begun->last_file = begun->seen.last;
    begun->first_new_record = database_number(db, "SELECT max(id) FROM records", "") + 1;
    return database_is_ok(db) ? db->status : end_with_status(begun);
}

mlr_index_status_t mlr_refresh_fault(mlr_refresh_t *refresh, const char *path, const char *cause)
{
    if (!database_number(refresh->copy.db,
                         "SELECT failure IS ? AND stamp IS 0 FROM files WHERE path = ?", "tt",
                         cause, path)) {
        database_run(working_copy_for_writing(&refresh->copy),
                     "INSERT INTO files (id, path, failure, stamp) VALUES (?, ?, ?, 0)"
                     " ON CONFLICT (path) DO UPDATE SET failure = excluded.failure, stamp = 0",
                     "itt", ++refresh->last_file, path, cause);
    }
    index_t *db = refresh->copy.db;

    /* What cannot be examined may be a folder though it was taken for a file. */
    sqlite3_stmt *rows =
        database_query(db,
                       "SELECT id FROM files WHERE path = ?1"
                       " OR (path >= rtrim(?1, '/') || '/' AND path < rtrim(?1, '/') || '0')",
                       "t", path);
    while (database_next(db, rows)) {
        id_set_add(&refresh->seen, sqlite3_column_int64(rows, 0));
    }
    return db->status;
}

/* The next file of the last state that the walk has not met, or 0. */
static int64_t next_unseen(const mlr_refresh_t *refresh, int64_t after)
{
    index_t *db = refresh->copy.db;
    sqlite3_stmt *rows = database_query(db, "SELECT id FROM files WHERE id > ? AND id <= ?", "ii",
                                        after, refresh->seen.last);
    while (database_next(db, rows)) {
        const int64_t id = sqlite3_column_int64(rows, 0);
        if (!id_set_holds(&refresh->seen, id)) {
            sqlite3_reset(rows);
            return id;
        }
    }
    return 0;
}

static void drop_unseen_files(mlr_refresh_t *refresh)
{
    for (int64_t id = next_unseen(refresh, 0); id != 0; id = next_unseen(refresh, id)) {
        index_t *db = working_copy_for_writing(&refresh->copy);
        database_run(db, "INSERT INTO touched_files VALUES (?)", "i", id);
        database_run(db, "INSERT INTO dropped SELECT id FROM records WHERE file = ?", "i", id);
        database_run(db, "DELETE FROM notes WHERE file = ?", "i", id);
        database_run(db, "DELETE FROM files WHERE id = ?", "i", id);
    }
}

static void complete_copy(mlr_refresh_t *refresh, size_t allowed_deletions,
                          mlr_refresh_counts_t *counts)
{
    index_t *db = refresh->copy.db;
    database_run(db, "INSERT INTO touched_files SELECT id FROM files WHERE id > ?", "i",
                 refresh->seen.last);
    schema_complete(db);
    if (refresh->copy.version == 1) {
        upgrade_finish(db, refresh->first_new_record);
    }
    history_list_touched(db, refresh->first_new_record);
    record_rows_complete(db);
    history_find_states(db);
    history_count(db, refresh->origin, allowed_deletions, counts);
    const bool has_changed = history_update(db);

    /* The long wait for the disk comes first, so that the time is close to that of the rename. */
    working_copy_flush(&refresh->copy);
    if (has_changed || refresh->copy.version != FORMAT_VERSION) {
        history_add_generation(db, apr_time_now());
    }
}

mlr_index_status_t mlr_refresh_finish(mlr_refresh_t *refresh, size_t allowed_deletions,
                                      mlr_refresh_counts_t *counts)
{
    drop_unseen_files(refresh);
    *counts = (mlr_refresh_counts_t){
        .failed = (size_t)database_number(refresh->copy.db,
                                          "SELECT count(*) FROM files WHERE failure NOT NULL", ""),
    };
    if (refresh->copy.is_writable) {
        complete_copy(refresh, allowed_deletions, counts);
    }
    working_copy_publish(&refresh->copy);
    return end_with_status(refresh);
}
