/* Gathers the report, and has a format write it. Counts are kept in memory and places in a
 * temporary database, so that long lists cost no memory. */
#include "report.h"

#include <apr_hash.h>
#include <apr_strings.h>
#include <errno.h>
#include <sqlite3.h>

#include "util/buffer.h"
#include "util/list.h"
#include "util/text.h"

/* Records can have elements of any name, so the kinds of note need a bound too. */
enum { MOST_KINDS = 10000, MOST_PLACES_OF_A_KIND = 100 };

typedef enum {
    FAILED,
    DROPPED,
    REPAIRED,
    UNMAPPED,
    SHARED_IRIS,
    WITHOUT_TITLE,
    WITHOUT_LICENSE,
    WITHOUT_LOCATION,
    SECTIONS,
} section_t;

static const report_section_t sections[SECTIONS] = {
    [FAILED] = {"failed_files", "Files that failed", NULL, "cause"},
    [DROPPED] = {"dropped", "Dropped: unusable as written", "kind", "value"},
    [REPAIRED] = {"repaired", "Repaired: read in spite of a fault", "kind", "value"},
    [UNMAPPED] = {"unmapped", "Unmapped: not carried by this profile", "kind", "value"},
    [SHARED_IRIS] = {"shared_iris", "IRIs that records with different titles share", "iri",
                     "title"},
    [WITHOUT_TITLE] = {"without_title", "Records without a title", NULL, "title"},
    [WITHOUT_LICENSE] = {"without_license", "Records without a licence", NULL, "title"},
    [WITHOUT_LOCATION] = {"without_location", "Records without a location", NULL, "title"},
};

static const section_t section_of_action[] = {
    [MLR_NOTE_DROPPED] = DROPPED,
    [MLR_NOTE_REPAIRED] = REPAIRED,
    [MLR_NOTE_UNMAPPED] = UNMAPPED,
};

/* The rows stand in the order of reading. Until the end, each record has one among the shared IRIs.
 */
static const char create_sql[] =
    "PRAGMA journal_mode = OFF; BEGIN; CREATE TABLE places (section, subject, place, text)";
static const char insert_sql[] = "INSERT INTO places VALUES (?, ?, ?, ?)";

/* Of each IRI, only the first record with each title stays. */
static const char finish_sql[] =
    "DELETE FROM places WHERE section = %d AND rowid NOT IN"
    " (SELECT min(rowid) FROM places WHERE section = %d GROUP BY subject, text);"
    "CREATE INDEX by_finding ON places (section, subject)";

/* A plain list is one finding without a subject. An IRI is one if it has several titles. */
static const char findings_sql[] =
    "SELECT subject, count(*) FROM places WHERE section = ? GROUP BY subject"
    " HAVING subject IS NULL OR count(*) > 1 ORDER BY count(*) DESC, min(rowid)";
static const char places_sql[] =
    "SELECT place, text FROM places WHERE section = ? AND subject IS ? ORDER BY rowid";

struct report {
    apr_pool_t *pool;
    apr_pool_t *scratch; /* cleared after each place */
    sqlite3 *database;
    sqlite3_stmt *insert;
    const char *error;                         /* the database's first, or NULL */
    LIST_OF(report_finding_t) kinds[SECTIONS]; /* of note, with the subject "element: cause" */
    apr_hash_t *kinds_by_key;
    buffer_t key; /* reused for each note, so that counting one allocates nothing */

    const report_format_t *format;
    report_cursor_t cursor;
};

/* Keeps the first error, and returns the code that it is given. */
static int check(report_t *report, int code)
{
    if (code != SQLITE_OK && code != SQLITE_ROW && code != SQLITE_DONE && !report->error) {
        report->error = sqlite3_errstr(code);
    }
    return code;
}

static sqlite3_stmt *prepare(report_t *report, const char *sql)
{
    sqlite3_stmt *statement = NULL;
    check(report, sqlite3_prepare_v2(report->database, sql, -1, &statement, NULL));
    return statement;
}

static apr_status_t close_database(void *baton)
{
    const report_t *report = baton;
    sqlite3_finalize(report->insert);
    sqlite3_close(report->database);
    return APR_SUCCESS;
}

report_t *report_new(apr_pool_t *pool)
{
    report_t *report = apr_palloc(pool, sizeof *report);
    *report =
        (report_t){.pool = pool, .kinds_by_key = apr_hash_make(pool), .key = buffer_make(pool)};
    apr_pool_create(&report->scratch, pool);
    /* For an empty name, SQLite makes a nameless file once its cache is full. */
    check(report, sqlite3_open("", &report->database));
    check(report, sqlite3_exec(report->database, create_sql, NULL, NULL, NULL));
    report->insert = prepare(report, insert_sql);
    apr_pool_cleanup_register(pool, report, close_database, apr_pool_cleanup_null);
    return report;
}

static void add_place(report_t *report, section_t section, const char *subject, place_t place,
                      const char *text)
{
    sqlite3_stmt *insert = report->insert;
    sqlite3_bind_int(insert, 1, (int)section);
    sqlite3_bind_text(insert, 2, subject, -1, SQLITE_STATIC);
    sqlite3_bind_text(insert, 3, place_text(report->scratch, place), -1, SQLITE_STATIC);
    sqlite3_bind_text(insert, 4, text, -1, SQLITE_STATIC);
    check(report, sqlite3_step(insert));
    sqlite3_reset(insert);
    apr_pool_clear(report->scratch);
}

static const char *key_of(report_t *report, const char *element, const mlr_note_t *note)
{
    buffer_t *key = &report->key;
    key->length = 0;
    buffer_add_part(key, "", sections[section_of_action[note->action]].token);
    buffer_add_part(key, ": ", element);
    buffer_add_part(key, ": ", note->cause);
    /* `lifeCycle` and IMS MD's `lifecycle` are one element. */
    for (size_t i = 0; i < key->length; i++) {
        key->data[i] = to_lower(key->data[i]);
    }
    return buffer_text(key);
}

static report_finding_t *kind_of(report_t *report, const mlr_note_t *note)
{
    apr_pool_t *pool = report->pool;
    const char *element = note->element;
    const char *key = key_of(report, element, note);
    report_finding_t *kind = apr_hash_get(report->kinds_by_key, key, APR_HASH_KEY_STRING);
    if (!kind && apr_hash_count(report->kinds_by_key) >= MOST_KINDS) {
        element = "other elements";
        key = key_of(report, element, note);
        kind = apr_hash_get(report->kinds_by_key, key, APR_HASH_KEY_STRING);
    }
    if (!kind) {
        kind = apr_palloc(pool, sizeof *kind);
        *kind = (report_finding_t){.subject = apr_pstrcat(pool, element, ": ", note->cause, NULL)};
        apr_hash_set(report->kinds_by_key, apr_pstrdup(pool, key), APR_HASH_KEY_STRING, kind);
        LIST_ADD(pool, &report->kinds[section_of_action[note->action]], kind);
    }
    return kind;
}

void report_add_note(report_t *report, const char *file, const mlr_note_t *note)
{
    report_finding_t *kind = kind_of(report, note);
    if (kind->count < MOST_PLACES_OF_A_KIND) {
        const place_t place = {file, note->member, note->line};
        add_place(report, section_of_action[note->action], kind->subject, place, note->value);
    }
    kind->count++;
}

void report_add_record(report_t *report, const char *file, const mlr_facts_t *facts)
{
    const place_t place = {file, facts->member, facts->line};
    if (!facts->title) {
        add_place(report, WITHOUT_TITLE, NULL, place, NULL);
    } else if (facts->resource) {
        add_place(report, SHARED_IRIS, facts->resource, place, facts->title);
    }
    if (!facts->has_license) {
        add_place(report, WITHOUT_LICENSE, NULL, place, facts->title);
    }
    if (!facts->has_location) {
        add_place(report, WITHOUT_LOCATION, NULL, place, facts->title);
    }
}

void report_add_failure(report_t *report, place_t place, const char *cause)
{
    add_place(report, FAILED, NULL, place, cause);
}

static void take_step(const report_t *report, report_step_t *step)
{
    if (step) {
        step(&report->cursor);
    }
}

static const char *text_at(sqlite3_stmt *row, int column)
{
    return (const char *)sqlite3_column_text(row, column);
}

static void write_finding(report_t *report, section_t section, report_finding_t finding)
{
    report_cursor_t *cursor = &report->cursor;
    cursor->finding = finding;
    cursor->places = 0;
    take_step(report, report->format->begin_finding);
    sqlite3_stmt *places = prepare(report, places_sql);
    sqlite3_bind_int(places, 1, (int)section);
    sqlite3_bind_text(places, 2, finding.subject, -1, SQLITE_STATIC);
    while (cursor->places < report->format->most_places &&
           check(report, sqlite3_step(places)) == SQLITE_ROW) {
        const char *text = mlr_printable(report->scratch, text_at(places, 1));
        report->format->place(cursor, text_at(places, 0), *text ? text : NULL);
        cursor->places++;
        apr_pool_clear(report->scratch);
    }
    sqlite3_finalize(places);
    take_step(report, report->format->end_finding);
    cursor->findings++;
}

/* Sorts the most frequent first. */
static int compare_kinds(const void *a, const void *b)
{
    const report_finding_t *first = *(const report_finding_t *const *)a;
    const report_finding_t *second = *(const report_finding_t *const *)b;
    if (first->count != second->count) {
        return first->count > second->count ? -1 : 1;
    }
    return strcmp(first->subject, second->subject);
}

static void write_notes(report_t *report, section_t section)
{
    LIST_SORT(&report->kinds[section], compare_kinds);
    FOR_EACH (const report_finding_t, kind, &report->kinds[section]) {
        write_finding(report, section, *kind);
    }
}

static void write_others(report_t *report, section_t section)
{
    sqlite3_stmt *findings = prepare(report, findings_sql);
    sqlite3_bind_int(findings, 1, (int)section);
    while (check(report, sqlite3_step(findings)) == SQLITE_ROW) {
        const size_t count = (size_t)sqlite3_column_int64(findings, 1);
        write_finding(report, section, (report_finding_t){text_at(findings, 0), count});
    }
    sqlite3_finalize(findings);
}

const char *report_write(report_t *report, const totals_t *totals, const report_format_t *format,
                         FILE *out)
{
    const char *sql = apr_psprintf(report->pool, finish_sql, SHARED_IRIS, SHARED_IRIS);
    check(report, sqlite3_exec(report->database, sql, NULL, NULL, NULL));
    if (report->error) {
        return report->error;
    }
    report->format = format;
    format->begin(out, totals);
    for (section_t section = FAILED; section < SECTIONS; section++) {
        report->cursor = (report_cursor_t){.out = out, .section = &sections[section]};
        take_step(report, format->begin_section);
        if (report->kinds[section].count > 0) {
            write_notes(report, section);
        } else {
            write_others(report, section);
        }
        take_step(report, format->end_section);
    }
    take_step(report, format->end);
    return fflush(out) == 0 && !ferror(out) ? report->error : strerror(errno);
}
