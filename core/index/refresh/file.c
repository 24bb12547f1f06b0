/* Reads one file into a refresh. If that fails, its records keep their last good state.
 *
 * Before a statement that may write several rows and then abort, SQLite sets a savepoint, at which
 * FTS5 writes all that it has gathered. So those that run for each file say OR IGNORE or OR FAIL.
 */
#include "convert/allowance.h"
#include "convert/alternates.h"
#include "convert/records.h"
#include "index/refresh/note_tally.h"
#include "index/refresh/record_rows.h"
#include "index/refresh/refresh.h"
#include "index/store/digests.h"
#include "index/store/names.h"
#include "util/note.h"
#include "util/text.h"

enum { LONGEST_FAILURE = 1024 };

typedef struct {
    index_t *db;
    const mlr_indexed_file_t *file;
    const char *folder;
    const char *base;
    bool is_known; /* the last state has it */
    int64_t id;
    int64_t stamp;
    int64_t settings;
    int64_t last_record; /* the highest id before this file was read */
    bool had_records;
    record_loop_t loop;
    size_t xml_stored;
    note_tally_t notes;
} file_reading_t;

/* Keeps the row of a record that is as it was, and drops any other in its place. */
static bool keep_row(const file_reading_t *reading, const record_row_t *row)
{
    if (!reading->had_records) {
        return false;
    }
    budget_t *budget = budget_suspend();
    const int64_t id = database_number(
        reading->db,
        "SELECT id FROM records WHERE file = ? AND position = ? AND digest = ? AND address = ?",
        "izit", row->file, row->position, row->digest, row->address);
    database_run(reading->db, "DELETE FROM dropped WHERE record = ?", "i", id);
    /* The stored XML is the same once a fault of its syntax has been mended. */
    database_run(reading->db,
                 "UPDATE OR FAIL records SET dropped = ?1, repaired = ?2"
                 " WHERE id = ?3 AND (dropped, repaired) != (?1, ?2)",
                 "zzi", row->notes.dropped, row->notes.repaired, id);
    budget_resume(budget);
    return id != 0;
}

static void note_cut(const file_reading_t *reading, const record_t *record)
{
    const mlr_note_t note = {
        .line = reading->loop.found->line,
        .element = "document",
        .action = MLR_NOTE_DROPPED,
        .cause = "the record is too large to be searched in full",
    };
    note_send(&record->notes, record->pool, note);
}

static void take_record(void *baton, const record_t *record)
{
    file_reading_t *reading = baton;
    record_loop_t *loop = &reading->loop;
    record_row_t row = {
        .file = reading->id,
        .position = loop->position,
        .address = records_address(loop, record),
        .name = stored_iri(record->name),
        .resource = stored_iri(record->resource),
        .stored = reading_stored(&loop->reading, loop->found, record),
    };
    row.digest = digest_of_record(row.name, &row.stored, reading->settings);

    /* Each copy repeats the namespaces in scope, so the copies can outgrow their document. */
    reading->xml_stored += row.stored.xml ? strlen(row.stored.xml) : 0;
    if (reading->xml_stored > allowance_output(loop->size)) {
        budget_stop(BUDGET_OVER_OUTPUT);
    }

    /* The notes are those of the default profile. */
    const mlr_profile_t *profile = profile_for(loop->document, reading_kind_of(loop->found));
    const char *refusal = NULL;
    const rdf_graph_t *graph = record_graph(record, profile, &refusal);
    if (record->kind) {
        row.searchable =
            searchable_of(record, loop->document->options, profile, graph, reading->file->path);
    }
    if (row.searchable.is_cut) {
        note_cut(reading, record);
    }
    row.notes = reading->notes.counts;
    if (!keep_row(reading, &row)) {
        budget_t *budget = budget_suspend();
        record_rows_add(reading->db, record->pool, &row);
        budget_resume(budget);
    }
}

static const char *end_record(void *baton, bool is_within_budget)
{
    (void)is_within_budget;
    file_reading_t *reading = baton;
    note_tally_end_record(&reading->notes);
    return reading->db->status.detail;
}

/* A file that is no XML at all was cut off or overwritten, if it had records or is named as XML. */
static const char *failure_of(const file_reading_t *reading, const mlr_result_t *result,
                              mlr_start_t start, apr_pool_t *pool)
{
    const mlr_indexed_file_t *file = reading->file;
    if (result->status == MLR_OK) {
        return NULL;
    }
    if (result->status != MLR_NO_RECORD) {
        const char *cause = pool_printf(pool, "line %d: %s", result->line, result->detail);
        return text_excerpt(pool, text_join(pool, result->member, ": ", cause), LONGEST_FAILURE);
    }
    if ((start != MLR_NOT_OURS && start != MLR_UNDECIDED) ||
        (!reading->had_records && !text_is_one_of(text_after_last(file->path, "."), "xml zip"))) {
        return NULL;
    }
    return file->document.length == 0 ? "the file is empty" : "the file is neither XML nor ZIP";
}

static void take_back(const file_reading_t *reading)
{
    database_run(reading->db,
                 "DELETE FROM dropped WHERE record IN (SELECT id FROM records WHERE file = ?)", "i",
                 reading->id);
    database_run(reading->db,
                 "INSERT OR IGNORE INTO dropped SELECT id FROM records WHERE file = ? AND id > ?",
                 "ii", reading->id, reading->last_record);
}

/* A file that keeps its last good state keeps what goes with that. */
static void write_file_row(const file_reading_t *reading, const char *failure, bool is_taken_back,
                           size_t size, bool is_download)
{
    const mlr_indexed_file_t *file = reading->file;
    index_t *db = reading->db;
    if (is_taken_back && reading->is_known) {
        database_run(
            db, "UPDATE files SET stamp = ?, settings = ?, base = ?, failure = ? WHERE id = ?",
            "iitti", reading->stamp, reading->settings, reading->base, failure, reading->id);
        return;
    }
    if (reading->is_known) {
        database_run(db, "DELETE FROM files WHERE id = ?", "i", reading->id);
    }
    database_run(db,
                 "INSERT INTO files (id, path, folder, stamp, settings, base, failure, size, mtime,"
                 " is_download, record_count) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                 "ittiittziiz", reading->id, file->path, reading->folder, reading->stamp,
                 reading->settings, reading->base, failure, size, (int64_t)file->info->mtime,
                 (int64_t)is_download, is_taken_back ? 0 : reading->loop.position);
}

/* Returns the failure, or NULL. */
static const char *read_records(file_reading_t *reading, apr_pool_t *pool)
{
    mlr_document_t document = reading->file->document;
    document.notes = (mlr_note_sink_t){note_tally_take, &reading->notes};
    reading->loop = (record_loop_t){
        .document = &document,
        .copies_xml = true,
        .take = take_record,
        .after = end_record,
        .baton = reading,
    };
    const mlr_result_t result = records_each(&reading->loop, pool);
    const mlr_start_t start = alternates_start_of(pool, &document);
    const char *failure = failure_of(reading, &result, start, pool);
    if (result.is_transient) {
        reading->stamp = 0;
    }

    /* Without a last good state, the records that kept their budget are better than none. */
    const bool is_taken_back =
        failure && (reading->had_records || result.status != MLR_OVER_BUDGET);
    if (is_taken_back) {
        take_back(reading);
    } else {
        note_tally_write(&reading->notes, reading->db, reading->id);
    }
    write_file_row(reading, failure, is_taken_back, result.size,
                   start == MLR_OAI_PMH || start == MLR_PACKAGE);
    return failure;
}

static const char *read_file(mlr_refresh_t *refresh, file_reading_t *reading, apr_pool_t *pool)
{
    const char *path = reading->file->path;
    index_t *db = working_copy_for_writing(&refresh->copy);
    reading->db = db;
    reading->folder = pool_strmemdup(pool, path, (size_t)(text_after_last(path, "/") - path));
    reading->notes = note_tally_make(pool);
    reading->last_record = database_number(db, "SELECT max(id) FROM records", "");
    if (reading->is_known) {
        database_run(db, "INSERT OR IGNORE INTO touched_files VALUES (?)", "i", reading->id);
        database_run(db, "INSERT OR IGNORE INTO dropped SELECT id FROM records WHERE file = ?", "i",
                     reading->id);
        reading->had_records = database_is_ok(db) && sqlite3_changes(db->connection) > 0;
    } else {
        reading->id = ++refresh->last_file;
    }
    return read_records(reading, pool);
}

mlr_index_status_t mlr_refresh_file(mlr_refresh_t *refresh, const mlr_indexed_file_t *file,
                                    const char **failure, apr_pool_t *pool)
{
    file_reading_t reading = {
        .file = file,
        .base = file->base ? file->base : "",
        .stamp = digest_of_stamp(file->info),
        .settings = digest_of_settings(file),
    };
    index_t *db = refresh->copy.db;
    sqlite3_stmt *row =
        database_query(db,
                       "SELECT id, failure, stamp = ? AND stamp != 0 AND settings = ? AND base = ?"
                       " FROM files WHERE path = ?",
                       "iitt", reading.stamp, reading.settings, reading.base, file->path);
    bool is_unchanged = false;
    *failure = NULL;
    reading.is_known = database_next(db, row);
    if (reading.is_known) {
        reading.id = sqlite3_column_int64(row, 0);
        id_set_add(&refresh->seen, reading.id);
        *failure = column_copy(pool, row, 1);
        is_unchanged = sqlite3_column_int(row, 2);
        sqlite3_reset(row);
    }
    if (!is_unchanged && database_is_ok(db)) {
        *failure = read_file(refresh, &reading, pool);
    }
    return refresh->copy.db->status;
}
