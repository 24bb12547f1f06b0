/* The queries of the operator's report. Each takes the folder as its first two parameters. */
#include "index/store/schema.h"
#include "util/pool.h"

/* A single finding has up to MOST_LISTED examples. A list has that many findings, with up to
 * MOST_EXAMPLES each. */
enum { MOST_LISTED = 100, MOST_EXAMPLES = 10 };

/* It reads every record of the folder. */
enum { SECONDS_FOR_A_REPORT = 60 };

#define IN_FOLDER " WHERE path >= ?1 AND path < ?2"
#define FROM_RECORDS                                                                               \
    " FROM files CROSS JOIN records ON file = files.id" IN_FOLDER " AND " IS_FINDABLE
#define PUBLIC_RESOURCE "iif(resource LIKE '/%', iif(base = '', ?3, base) || resource, resource)"
#define RECORDS_WHERE(condition)                                                                   \
    "SELECT path, position, title" FROM_RECORDS " AND " condition " ORDER BY path, position"

static void add_example(index_t *db, mlr_finding_t *finding, sqlite3_stmt *rows)
{
    mlr_example_t *example = pool_alloc(db->pool, sizeof *example);
    example->path = pool_strdup(db->pool, column_text(rows, 0));
    example->number = column_size(rows, 1);
    example->text = pool_strdup(db->pool, column_text(rows, 2));
    LIST_ADD(db->pool, &finding->examples, example);
}

static mlr_finding_t find(index_t *db, const char *sql, const char *folder)
{
    mlr_finding_t finding = {0};
    sqlite3_stmt *rows = database_query(db, sql, "f", folder);
    while (database_next(db, rows)) {
        if (finding.count++ < MOST_LISTED) {
            add_example(db, &finding, rows);
        }
    }
    return finding;
}

/* `names_sql` gives names and counts, and `examples_sql` the examples of all of them in one pass,
 * with the name in a fourth column. Returns how many names there are. */
static size_t find_groups(index_t *db, const char *names_sql, const char *examples_sql,
                          const char *folder, mlr_finding_list_t *findings)
{
    apr_hash_t *unfilled = apr_hash_make(db->pool);
    size_t count = 0;
    sqlite3_stmt *rows = database_query(db, names_sql, "ft", folder, db->origin);
    while (database_next(db, rows)) {
        if (column_text(rows, 0) && count++ < MOST_LISTED) {
            mlr_finding_t *finding = pool_calloc(db->pool, sizeof *finding);
            finding->name = pool_strdup(db->pool, column_text(rows, 0));
            finding->count = column_size(rows, 1);
            LIST_ADD(db->pool, findings, finding);
            apr_hash_set(unfilled, finding->name, APR_HASH_KEY_STRING, finding);
        }
    }
    rows = database_query(db, examples_sql, "ft", folder, db->origin);
    while (apr_hash_count(unfilled) > 0 && database_next(db, rows)) {
        const char *name = column_text(rows, 3);
        mlr_finding_t *finding = name ? apr_hash_get(unfilled, name, APR_HASH_KEY_STRING) : NULL;
        if (finding) {
            add_example(db, finding, rows);
            if (finding->examples.count == MOST_EXAMPLES) {
                apr_hash_set(unfilled, finding->name, APR_HASH_KEY_STRING, NULL);
            }
        }
    }
    return count;
}

static const char NOTE_KINDS[] =
    "SELECT name, sum(count) FROM files CROSS JOIN notes ON file = files.id"
    " JOIN kinds ON kinds.id = kind" IN_FOLDER " GROUP BY kind ORDER BY 2 DESC, name";

static const char NOTE_PLACES[] =
    "SELECT path, line, ifnull(member || ': ', '') || name || ifnull(': \"' || value || '\"', ''),"
    " name FROM files CROSS JOIN notes ON file = files.id JOIN kinds ON kinds.id = kind" IN_FOLDER
    " ORDER BY path";

static const char SHARED_IRIS[] =
    "SELECT " PUBLIC_RESOURCE ", count(DISTINCT sort_title) AS titles" FROM_RECORDS
    " GROUP BY resource HAVING titles > 1 ORDER BY titles DESC, resource";

/* The first record under each title, since copies of one would hide the conflict. */
static const char SHARING_RECORDS[] =
    "SELECT min(path), position, title, " PUBLIC_RESOURCE FROM_RECORDS
    " AND sort_title NOT NULL GROUP BY resource, sort_title";

mlr_index_status_t mlr_index_report(mlr_index_t *index, const char *folder, mlr_report_t *report)
{
    database_begin_query(index, SECONDS_FOR_A_REPORT);
    *report = (mlr_report_t){
        .refreshed = apr_time_from_sec(index->file.st_mtime),
        .size = index->file.st_size,
    };
    report->files = (size_t)database_number(
        index, "SELECT count(*) FROM files" IN_FOLDER " AND path NOT LIKE '%/'", "f", folder);
    report->records = (size_t)database_number(index, "SELECT count(*)" FROM_RECORDS, "f", folder);
    report->failed_files = find(
        index, "SELECT path, 0, failure FROM files" IN_FOLDER " AND failure NOT NULL ORDER BY path",
        folder);
    report->without_record = find(index,
                                  "SELECT path, 0, NULL FROM files" IN_FOLDER
                                  " AND record_count = 0 AND failure IS NULL ORDER BY path",
                                  folder);
    report->without_title = find(index, RECORDS_WHERE("title IS NULL"), folder);
    report->without_license = find(index, RECORDS_WHERE("NOT has_license"), folder);
    report->without_location = find(index, RECORDS_WHERE("NOT has_location"), folder);
    find_groups(index, NOTE_KINDS, NOTE_PLACES, folder, &report->notes);
    report->shared_iri_count =
        find_groups(index, SHARED_IRIS, SHARING_RECORDS, folder, &report->shared_iris);
    return index->status;
}
