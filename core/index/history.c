/* The history is kept by the graph's name, so a graph that moves between files has not changed.
 *
 * Each graph has a row for the whole index, whose folder is "", and one for each subfolder that
 * ever held it: to whoever harvests that subfolder alone, a move is an addition or a deletion.
 * Rows are never removed. */
#include "index/history.h"

#define NEXT_GENERATION "(SELECT coalesce(max(id), 0) + 1 FROM generations)"

/* Several records may give one graph. A sum of their digests does not depend on their order. */
static void add_digest(sqlite3_context *context, int count, sqlite3_value **arguments)
{
    (void)count;
    uint64_t *sum = sqlite3_aggregate_context(context, sizeof *sum);
    if (!sum) {
        sqlite3_result_error_nomem(context);
        return;
    }
    *sum += (uint64_t)sqlite3_value_int64(arguments[0]);
}

static void give_digest(sqlite3_context *context)
{
    const uint64_t *sum = sqlite3_aggregate_context(context, 0);
    if (sum) {
        sqlite3_result_int64(context, (int64_t)*sum);
    }
}

void history_list_touched(index_t *db, int64_t first_new_file)
{
    database_script(db, "CREATE TEMP TABLE touched (graph TEXT, folder TEXT, is_first INTEGER)");
    database_run(db,
                 "INSERT INTO touched WITH involved AS NOT MATERIALIZED ("
                 "  SELECT name, folder, is_first FROM graphs WHERE file IN dropped UNION ALL"
                 "  SELECT name, folder, is_first FROM graphs WHERE file >= ?1)"
                 " SELECT name, folder, max(is_first) FROM ("
                 "  SELECT name, '' AS folder, is_first FROM involved UNION ALL"
                 "  SELECT name, folder, is_first FROM involved WHERE folder != '')"
                 " GROUP BY name, folder",
                 "i", first_new_file);
}

typedef struct {
    bool is_held; /* by a record, which may be a tombstone */
    bool is_live;
    int64_t digest;
} graph_state_t;

static graph_state_t read_state(index_t *db, const char *sql, const char *graph, const char *folder)
{
    graph_state_t state = {0};
    sqlite3_stmt *row = database_query(db, sql, "tt", graph, folder);
    if (database_next(db, row)) {
        state.is_held = sqlite3_column_type(row, 0) != SQLITE_NULL;
        state.digest = sqlite3_column_int64(row, 0);
        state.is_live = sqlite3_column_int(row, 1);
        sqlite3_reset(row);
    }
    return state;
}

static bool update_graph(index_t *db, const char *graph, const char *folder,
                         mlr_refresh_counts_t *counts)
{
    const graph_state_t before = read_state(
        db, "SELECT digest, is_live FROM history WHERE graph = ? AND folder = ?", graph, folder);
    const graph_state_t after = read_state(db,
                                           "SELECT sum_digests(DISTINCT digest), max(is_live)"
                                           " FROM graphs WHERE name = ? AND ? IN ('', folder)",
                                           graph, folder);
    if (before.is_held == after.is_held && before.is_live == after.is_live &&
        before.digest == after.digest) {
        return false;
    }
    database_run(db,
                 "INSERT OR REPLACE INTO history"
                 " VALUES (?, ?, CASE WHEN ? THEN ? END, ?, " NEXT_GENERATION ")",
                 "ttiii", graph, folder, (int64_t)after.is_held, after.digest,
                 (int64_t)after.is_live);
    if (before.is_live && after.is_live) {
        counts->changed++;
    } else if (before.is_live) {
        counts->deleted++;
    } else if (after.is_live) {
        counts->added++;
    }
    return true;
}

bool history_update(index_t *db, mlr_refresh_counts_t *counts)
{
    database_check(db, sqlite3_create_function(db->connection, "sum_digests", 1, SQLITE_UTF8, NULL,
                                               NULL, add_digest, give_digest));
    bool has_changed = false;
    mlr_refresh_counts_t uncounted = {0};
    sqlite3_stmt *rows =
        database_query(db, "SELECT graph, folder, is_first AND folder = '' FROM touched", "");
    while (database_next(db, rows)) {
        mlr_refresh_counts_t *tally = sqlite3_column_int(rows, 2) ? counts : &uncounted;
        has_changed |= update_graph(db, column_text(rows, 0), column_text(rows, 1), tally);
    }
    return has_changed;
}

/* A time is later than any that was handed out as a monitor time. It is also rounded up, for a
 * client that goes by its own clock and has asked within this second. The first is not rounded, so
 * that such a client is not told that it is before the start. */
void history_stamp(index_t *db, index_time_t now)
{
    database_run(db,
                 "INSERT INTO generations SELECT " NEXT_GENERATION ","
                 " coalesce(max(max(time), ?1) + 1, ?1) FROM generations",
                 "i", now);
}
