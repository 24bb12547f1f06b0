/* The queries of the operator's report. Their parameters are the folder's two bounds, the client's
 * origin, a name, a limit and an offset. Each reads a table in its own order, and sorts only the
 * rows that it gives. */
#include "index/store/id_set.h"
#include "index/store/schema.h"
#include "util/pool.h"

enum { EXAMPLES_OF_A_GROUP = 10, SECONDS_FOR_A_REPORT = 60 };

#define IN_FOLDER "+path >= ?1 AND +path < ?2"
#define FILE_IN_FOLDER "is_in_folder(file)"
#define PAGE " LIMIT ?5 OFFSET ?6"
#define FROM_RECORDS                                                                               \
    " FROM records NOT INDEXED CROSS JOIN files ON files.id = file WHERE " FILE_IN_FOLDER          \
    " AND " IS_FINDABLE
#define PUBLIC_RESOURCE "iif(resource LIKE '/%', iif(base = '', ?3, base) || resource, resource)"
#define FAULTS "(dropped + (title IS NULL) + (NOT has_license) + (NOT has_location))"
#define HAS_NO_RECORD "record_count = 0 AND failure IS NULL"

/* The columns of a place: its path, position, text, line, count and repairs. */
#define FILES_WHERE(condition)                                                                     \
    "SELECT path, 0, failure, 0, 1, 0 FROM files NOT INDEXED WHERE " IN_FOLDER " AND " condition   \
    " ORDER BY path" PAGE
#define RECORDS_WHERE(condition)                                                                   \
    "SELECT path, position, title, 0, 1, 0" FROM_RECORDS " AND " condition                         \
    " ORDER BY path, position" PAGE

static const char *const PLACES[MLR_KINDS_OF_NOTE] = {
    [MLR_FAILED_FILES] = FILES_WHERE("failure NOT NULL"),
    [MLR_WITHOUT_RECORD] = FILES_WHERE(HAS_NO_RECORD),
    [MLR_WITHOUT_TITLE] = RECORDS_WHERE("title IS NULL"),
    [MLR_WITHOUT_LICENSE] = RECORDS_WHERE("NOT has_license"),
    [MLR_WITHOUT_LOCATION] = RECORDS_WHERE("NOT has_location"),
    [MLR_TO_MEND] = "SELECT path, position, title, 0, " FAULTS ", repaired" FROM_RECORDS
                    " AND " FAULTS " + repaired > 0 ORDER BY 5 DESC, 6 DESC, path, position" PAGE,
    [MLR_NOTES_OF_KIND] =
        "SELECT path, position, value, line, count, 0, member FROM notes INDEXED BY notes_by_kind"
        " CROSS JOIN files ON files.id = file WHERE kind = (SELECT id FROM kinds WHERE name = ?4)"
        " AND " FILE_IN_FOLDER " ORDER BY file, position" PAGE,
    /* The first record under each title, since copies of one would hide the conflict. */
    [MLR_UNDER_IRI] =
        "SELECT min(path), position, title, 0, 1, 0" FROM_RECORDS " AND sort_title NOT NULL"
        " AND " PUBLIC_RESOURCE " = ?4 GROUP BY sort_title" PAGE,
};

static const char FILE_COUNTS[] =
    "SELECT sum(path NOT LIKE '%/'), sum(failure NOT NULL), sum(" HAS_NO_RECORD ")"
    " FROM files NOT INDEXED WHERE " IN_FOLDER;

static const char RECORD_COUNTS[] =
    "SELECT count(*), sum(title IS NULL), sum(NOT has_license), sum(NOT has_location),"
    " sum(" FAULTS " + repaired > 0) FROM records NOT INDEXED WHERE " IS_FINDABLE
    " AND " FILE_IN_FOLDER;

/* The columns of a group: its name, count and action, and how many groups there are. */
static const char KINDS[] =
    "WITH sums AS MATERIALIZED (SELECT name, (SELECT sum(count) FROM notes INDEXED BY notes_by_kind"
    "   WHERE kind = kinds.id AND " FILE_IN_FOLDER ") AS total, action FROM kinds)"
    " SELECT *, count(*) OVER () FROM sums WHERE total > 0 ORDER BY action, total DESC, name" PAGE;

static const char IRIS[] =
    "WITH shared AS (SELECT resource, min(file) AS file, count(DISTINCT sort_title) AS titles"
    "   FROM records NOT INDEXED WHERE " IS_FINDABLE " AND " FILE_IN_FOLDER
    "   GROUP BY resource HAVING titles > 1)"
    " SELECT " PUBLIC_RESOURCE ", titles, 0, count(*) OVER ()"
    " FROM shared CROSS JOIN files ON files.id = file ORDER BY titles DESC, resource" PAGE;

/* One pass gives the places of all the IRIs, each with its IRI in a further column. */
static const char PLACES_OF_IRIS[] = "SELECT path, position, title, 0, 1, 0, " PUBLIC_RESOURCE
                                     ", sort_title" FROM_RECORDS " AND sort_title NOT NULL";

typedef struct {
    index_t *db;
    const char *folder;
} asker_t;

static sqlite3_stmt *ask(const asker_t *asker, const char *sql, const char *name, size_t limit,
                         size_t offset)
{
    return database_query(asker->db, sql, "fttzz", asker->folder, asker->db->origin, name, limit,
                          offset);
}

static void add_example(index_t *db, mlr_finding_t *finding, sqlite3_stmt *rows)
{
    const mlr_example_t example = {
        .path = column_copy(db->pool, rows, 0),
        .position = column_size(rows, 1),
        .text = column_copy(db->pool, rows, 2),
        .line = column_size(rows, 3),
        .count = column_size(rows, 4),
        .repairs = column_size(rows, 5),
        .member = finding->list == MLR_NOTES_OF_KIND ? column_copy(db->pool, rows, 6) : NULL,
    };
    LIST_ADD(db->pool, &finding->examples, pool_memdup(db->pool, &example, sizeof example));
}

static void find_places(const asker_t *asker, mlr_finding_t *finding, size_t limit, size_t offset)
{
    sqlite3_stmt *rows = ask(asker, PLACES[finding->list], finding->name, limit, offset);
    while (database_next(asker->db, rows)) {
        add_example(asker->db, finding, rows);
    }
}

/* Returns how many groups there are on all pages. */
static size_t find_groups(const asker_t *asker, mlr_report_list_t list, size_t page,
                          mlr_finding_list_t *findings)
{
    index_t *db = asker->db;
    size_t count = 0;
    sqlite3_stmt *rows = ask(asker, list == MLR_NOTES_OF_KIND ? KINDS : IRIS, NULL,
                             MLR_FINDINGS_ON_A_PAGE, (page - 1) * MLR_FINDINGS_ON_A_PAGE);
    while (database_next(db, rows)) {
        mlr_finding_t *finding = pool_alloc(db->pool, sizeof *finding);
        *finding = (mlr_finding_t){
            .list = list,
            .name = column_copy(db->pool, rows, 0),
            .count = column_size(rows, 1),
            .action = (mlr_note_action_t)sqlite3_column_int(rows, 2),
        };
        count = column_size(rows, 3);
        if (list == MLR_NOTES_OF_KIND) {
            find_places(asker, finding, EXAMPLES_OF_A_GROUP, 0);
        }
        if (finding->name) {
            LIST_ADD(db->pool, findings, finding);
        }
    }
    return count;
}

static void find_iris(const asker_t *asker, size_t page, mlr_report_t *report)
{
    index_t *db = asker->db;
    report->shared_iri_count = find_groups(asker, MLR_UNDER_IRI, page, &report->shared_iris);
    apr_hash_t *unfilled = apr_hash_make(db->pool);
    apr_hash_t *titles = apr_hash_make(db->pool);
    FOR_EACH (const mlr_finding_t, finding, &report->shared_iris) {
        apr_hash_set(unfilled, finding->name, APR_HASH_KEY_STRING, finding);
    }
    sqlite3_stmt *rows = ask(asker, PLACES_OF_IRIS, NULL, 0, 0);
    buffer_t key = buffer_make(db->pool);
    while (apr_hash_count(unfilled) > 0 && database_next(db, rows)) {
        const char *iri = column_text(rows, 6);
        mlr_finding_t *finding = iri ? apr_hash_get(unfilled, iri, APR_HASH_KEY_STRING) : NULL;
        if (!finding) {
            continue;
        }
        key.length = 0;
        buffer_add_text(&key, iri);
        buffer_add_part(&key, " ", column_text(rows, 7));
        if (!apr_hash_get(titles, buffer_text(&key), APR_HASH_KEY_STRING)) {
            apr_hash_set(titles, pool_strdup(db->pool, buffer_text(&key)), APR_HASH_KEY_STRING, "");
            add_example(db, finding, rows);
        }
        if (finding->examples.count == EXAMPLES_OF_A_GROUP ||
            finding->examples.count == finding->count) {
            apr_hash_set(unfilled, finding->name, APR_HASH_KEY_STRING, NULL);
        }
    }
}

/* The first column is the total, and the others are the counts of the lists from `first` on. */
static size_t count_lists(const asker_t *asker, const char *sql, mlr_finding_t *first)
{
    size_t total = 0;
    sqlite3_stmt *row = ask(asker, sql, NULL, 0, 0);
    while (database_next(asker->db, row)) {
        total = column_size(row, 0);
        for (int column = 1; column < sqlite3_column_count(row); column++) {
            first[column - 1].count = column_size(row, column);
        }
    }
    return total;
}

static void is_in_folder(sqlite3_context *context, int count, sqlite3_value **arguments)
{
    (void)count;
    sqlite3_result_int(context,
                       id_set_holds(sqlite3_user_data(context), sqlite3_value_int64(arguments[0])));
}

/* A test of one bit is several times as fast as a subquery, and is made for every note. */
static void define_folder(index_t *db, const char *folder)
{
    id_set_t *files = pool_alloc(db->pool, sizeof *files);
    *files = id_set_of_files(db);
    sqlite3_stmt *rows =
        database_query(db, "SELECT id FROM files WHERE path >= ?1 AND path < ?2", "f", folder);
    while (database_next(db, rows)) {
        id_set_add(files, sqlite3_column_int64(rows, 0));
    }
    if (database_is_ok(db)) {
        database_check(db, sqlite3_create_function(db->connection, "is_in_folder", 1, SQLITE_UTF8,
                                                   files, is_in_folder, NULL, NULL));
    }
}

static void begin_report(index_t *index, const char *folder, mlr_report_t *report)
{
    database_begin_query(index, SECONDS_FOR_A_REPORT);
    define_folder(index, folder);
    *report = (mlr_report_t){
        .refreshed = apr_time_from_sec(index->file.st_mtime),
        .size = index->file.st_size,
    };
    for (mlr_report_list_t list = 0; list < MLR_KINDS_OF_NOTE; list++) {
        report->lists[list].list = list;
    }
}

mlr_index_status_t mlr_index_report(mlr_index_t *index, const char *folder, mlr_report_t *report)
{
    const asker_t asker = {index, folder};
    begin_report(index, folder, report);
    report->files = count_lists(&asker, FILE_COUNTS, &report->lists[MLR_FAILED_FILES]);
    report->records = count_lists(&asker, RECORD_COUNTS, &report->lists[MLR_WITHOUT_TITLE]);
    for (mlr_report_list_t list = 0; list <= MLR_TO_MEND; list++) {
        if (report->lists[list].count > 0) {
            find_places(&asker, &report->lists[list], MLR_PLACES_ON_A_PAGE, 0);
        }
    }
    report->kind_count = find_groups(&asker, MLR_NOTES_OF_KIND, 1, &report->notes);
    find_iris(&asker, 1, report);
    return index->status;
}

mlr_index_status_t mlr_index_report_part(mlr_index_t *index, const char *folder,
                                         mlr_report_part_t part, mlr_report_t *report)
{
    const asker_t asker = {index, folder};
    begin_report(index, folder, report);
    if (part.list == MLR_KINDS_OF_NOTE) {
        report->kind_count = find_groups(&asker, MLR_NOTES_OF_KIND, part.page, &report->notes);
    } else if (part.list == MLR_SHARED_IRIS) {
        find_iris(&asker, part.page, report);
    } else {
        report->lists[part.list].name = part.name;
        find_places(&asker, &report->lists[part.list], MLR_PLACES_ON_A_PAGE + 1,
                    (part.page - 1) * MLR_PLACES_ON_A_PAGE);
    }
    return index->status;
}

bool mlr_index_has_file(mlr_index_t *index, const char *path)
{
    return database_number(index, "SELECT 1 FROM files WHERE path = ?", "t", path) != 0;
}
