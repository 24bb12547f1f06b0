/* Writes a folder's records, or their changes, from one state of the index. No file is read.
 *
 * The bookmark that goes with the answer must be true of it. So all files are checked first. If one
 * is withheld, or has other settings than it was indexed with, the bookmark goes back to before its
 * records' last change, and the client gets them again. */
#include "convert/convert.h"
#include "convert/writer.h"
#include "index/bookmark.h"
#include "index/store/digests.h"
#include "index/store/id_set.h"
#include "index/store/names.h"
#include "index/store/schema.h"
#include "index/store/sources.h"
#include "util/text.h"
#include "value/timestamp.h"

enum { SECONDS_FOR_A_ROW = 60 };

#define CHANGES                                                                                    \
    " FROM history INDEXED BY history_by_revision WHERE revision > ?3 AND generation > ?3"         \
    " AND " IN_SCOPE

enum { RECORD, FILE_ID, PATH, SETTINGS, NAME, FAILURE, BASE };

/* A file that fails has a row even if it has no record. */
static const char ALL_RECORDS[] =
    "SELECT records.id, files.id, path, settings, name, failure, base"
    " FROM files LEFT JOIN records ON file = files.id AND is_shown"
    " WHERE path >= ?1 AND path < ?2 AND (records.id NOT NULL OR failure NOT NULL)"
    " ORDER BY path, position";

static const char CHANGED_RECORDS[] =
    "SELECT records.id, files.id, path, settings, name, NULL, base"
    " FROM records CROSS JOIN files ON files.id = file"
    " WHERE name IN (SELECT name" CHANGES ") AND is_shown AND is_live AND path >= ?1 AND path < ?2"
    " ORDER BY path, position";

/* A name is not deleted if it lives on in another subfolder, or under a base that is spelled alike
 * for this client. */
static const char DELETED_NAMES[] =
    "SELECT iri, (SELECT time FROM generations WHERE id = latest) FROM ("
    "  SELECT iif(name LIKE '/%', iif(base = '', ?4, base) || name, name) AS iri,"
    "   max(generation) AS latest" CHANGES " GROUP BY iri HAVING max(digest) IS NULL)";

struct mlr_dump {
    index_t *db;
    mlr_dump_request_t request;
    int64_t since; /* a generation */
    id_set_t served;
    id_set_t with_new_settings; /* other than at the refresh */
    apr_pool_t *scratch;

    /* The latest look-up. It stands for each later file that has the same settings. */
    mlr_indexed_file_t file;
    int64_t settings;
    bool has_file;
};

static sqlite3_stmt *query_records(const mlr_dump_t *dump)
{
    const char *sql = dump->request.since ? CHANGED_RECORDS : ALL_RECORDS;
    return database_query(dump->db, sql, "fi", dump->request.folder, dump->since);
}

static mlr_access_t look_up(mlr_dump_t *dump, sqlite3_stmt *row)
{
    const mlr_gate_t *gate = &dump->request.gate;
    const mlr_access_t access = gate->look_up(gate->baton, column_text(row, PATH), &dump->file);
    dump->has_file = access == MLR_SERVED;
    if (dump->has_file) {
        dump->settings = digest_of_settings(&dump->file);
    } else if (access == MLR_CLIENT_GONE) {
        database_fail(dump->db, MLR_INDEX_INTERRUPTED, "the client has left");
    }
    return access;
}

/* Returns whether the file's records have to be sent again by the next answer. */
static bool check_file(mlr_dump_t *dump, sqlite3_stmt *row)
{
    const int64_t id = sqlite3_column_int64(row, FILE_ID);
    const mlr_access_t access = look_up(dump, row);
    if (access != MLR_SERVED) {
        return access == MLR_WITHHELD;
    }
    id_set_add(&dump->served, id);
    if (dump->settings == sqlite3_column_int64(row, SETTINGS)) {
        return false;
    }
    id_set_add(&dump->with_new_settings, id);
    return true;
}

/* Returns the last generation of which the answer will lack nothing. */
static int64_t check_files(mlr_dump_t *dump)
{
    index_t *db = dump->db;
    int64_t complete = INT64_MAX;
    int64_t last_file = 0;
    bool is_owed = false;
    sqlite3_stmt *rows = query_records(dump);
    while (database_next(db, rows)) {
        if (sqlite3_column_int64(rows, FILE_ID) != last_file) {
            last_file = sqlite3_column_int64(rows, FILE_ID);
            is_owed = check_file(dump, rows);
        }
        database_restart_clock(db);
        if (is_owed) {
            const int64_t changed = database_number(
                db, "SELECT min(generation) FROM history WHERE name = ? AND digest NOT NULL", "t",
                column_text(rows, NAME));
            complete = changed > 0 && changed <= complete ? changed - 1 : complete;
        }
    }
    return complete;
}

mlr_index_status_t mlr_dump_begin(mlr_index_t *index, const mlr_dump_request_t *request,
                                  mlr_dump_t **dump, mlr_bookmark_t *next)
{
    database_begin_query(index, SECONDS_FOR_A_ROW);
    mlr_dump_t *begun = pool_alloc(index->pool, sizeof *begun);
    *begun = (mlr_dump_t){
        .db = index,
        .request = *request,
        .since = request->since ? bookmark_generation(index, *request->since) : 0,
        .served = id_set_of_files(index),
        .with_new_settings = id_set_of_files(index),
    };
    apr_pool_create(&begun->scratch, index->pool);
    if (request->since && begun->since == GENERATION_AHEAD) {
        begun->since = INT64_MAX;
        *next = *request->since;
    } else {
        *next = bookmark_at(index, check_files(begun));
    }
    *dump = begun;
    return index->status;
}

static void check_output(const mlr_dump_t *dump, mlr_status_t status)
{
    if (status == MLR_UNWRITABLE) {
        database_fail(dump->db, MLR_INDEX_INTERRUPTED, writer_failure.detail);
    }
    apr_pool_clear(dump->scratch);
    database_restart_clock(dump->db);
}

static void write_tombstones(const mlr_dump_t *dump, mlr_writer_t *writer)
{
    index_t *db = dump->db;
    sqlite3_stmt *rows =
        database_query(db, DELETED_NAMES, "fit", dump->request.folder, dump->since, db->origin);
    while (database_next(db, rows)) {
        const char *time = timestamp_text(dump->scratch, sqlite3_column_int64(rows, 1));
        rdf_graph_t *graph = graph_new(dump->scratch);
        graph->name = graph_iri(graph, column_text(rows, 0));
        graph_add_class(graph, graph->name, AS_TOMBSTONE);
        graph_add(graph, graph->name, DCT_MODIFIED, graph_typed(graph, time, XSD_DATE_TIME));
        check_output(dump, writer_write_graph(writer, graph, false));
    }
}

/* The bookmark has been sent, so a file that is no longer as it was checked ends the dump. */
static void find_settings(mlr_dump_t *dump, sqlite3_stmt *row)
{
    const bool has_new_settings =
        id_set_holds(&dump->with_new_settings, sqlite3_column_int64(row, FILE_ID));
    const int64_t indexed = sqlite3_column_int64(row, SETTINGS);
    if (dump->has_file && !has_new_settings && dump->settings == indexed) {
        return;
    }
    if (look_up(dump, row) != MLR_SERVED || (!has_new_settings && dump->settings != indexed)) {
        database_fail(dump->db, MLR_INDEX_INTERRUPTED, "a file or its settings changed meanwhile");
    }
}

static mlr_status_t write_failure_of_file(const mlr_dump_t *dump, mlr_writer_t *writer,
                                          sqlite3_stmt *row)
{
    return mlr_write_comment(
        writer, pool_strcat(dump->scratch,
                            mlr_url_escape_path(dump->scratch, column_text(row, PATH) +
                                                                   strlen(dump->request.folder)),
                            " fails, so its records are missing or out of date: ",
                            column_text(row, FAILURE), NULL));
}

/* A record that the profile refuses says so under its own name, in place of its last graph. */
static mlr_status_t write_record(const mlr_dump_t *dump, mlr_writer_t *writer, sqlite3_stmt *row)
{
    apr_pool_t *pool = dump->scratch;
    source_t source;
    if (!sources_load(dump->db, pool, sqlite3_column_int64(row, RECORD), &source)) {
        return MLR_OK;
    }
    mlr_indexed_file_t file = dump->file;
    file.base = column_text(row, BASE);
    mlr_document_t document = public_document(pool, dump->db, &file);
    document.length = source.file_size;
    document.wanted_profiles = dump->request.wanted_profiles;
    const mlr_result_t result = convert_stored(writer, &document, &source.stored, pool);
    if (result.status == MLR_OK || result.status == MLR_UNWRITABLE) {
        return result.status;
    }
    if (result.is_transient) {
        database_fail(dump->db, MLR_INDEX_UNUSABLE,
                      text_join(pool, source.name, ": ", result.detail));
        return result.status;
    }
    return mlr_write_failure(writer, source.name, result.detail, pool);
}

mlr_index_status_t mlr_dump_write(mlr_dump_t *dump, mlr_writer_t *writer)
{
    index_t *db = dump->db;
    database_restart_clock(db);
    if (dump->request.since) {
        write_tombstones(dump, writer);
    }
    int64_t last_file = 0;
    sqlite3_stmt *rows = query_records(dump);
    while (database_next(db, rows)) {
        const int64_t file = sqlite3_column_int64(rows, FILE_ID);
        mlr_status_t status = MLR_OK;
        if (id_set_holds(&dump->served, file) && file != last_file) {
            last_file = file;
            find_settings(dump, rows);
            if (column_text(rows, FAILURE)) {
                status = write_failure_of_file(dump, writer, rows);
            }
        }
        if (file == last_file && status == MLR_OK) {
            status = write_record(dump, writer, rows);
        }
        check_output(dump, status);
    }
    return db->status;
}
