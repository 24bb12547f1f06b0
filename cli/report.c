/* Counts the notes by element and cause, and prints them with the first example of each. */
#include "report.h"

#include <apr_strings.h>

/* All the notes of one kind. */
typedef struct report_row {
    const char *kind; /* "element: cause" */
    mlr_note_action_t action;
    size_t count;
    const char *example;
} row_t;

static const char *const headings[] = {
    [MLR_NOTE_DROPPED] = "Dropped: unusable as written",
    [MLR_NOTE_REPAIRED] = "Repaired: read in spite of a fault",
    [MLR_NOTE_UNMAPPED] = "Unmapped: not carried by this profile",
};

report_t report_make(apr_pool_t *pool)
{
    return (report_t){.pool = pool, .rows_by_kind = apr_hash_make(pool), .key = buffer_make(pool)};
}

static row_t *make_row(apr_pool_t *pool, const char *file, const mlr_note_t *note)
{
    row_t *row = apr_palloc(pool, sizeof *row);
    *row = (row_t){
        .kind = apr_pstrcat(pool, note->element, ": ", note->cause, NULL),
        .action = note->action,
        .example = apr_psprintf(pool, "%s:%d", file, note->line),
    };
    if (note->value) {
        row->example = apr_pstrcat(pool, row->example, ": \"", note->value, "\"", NULL);
    }
    return row;
}

void report_count(report_t *report, const char *file, const mlr_note_t *note)
{
    report->key.length = 0;
    buffer_add_part(&report->key, "", note->element);
    buffer_add_part(&report->key, ": ", note->cause);
    /* `lifeCycle` and IMS MD's `lifecycle` are one element. */
    for (size_t i = 0; i < report->key.length; i++) {
        report->key.data[i] = to_lower(report->key.data[i]);
    }
    const char *key = buffer_text(&report->key);
    row_t *row = apr_hash_get(report->rows_by_kind, key, APR_HASH_KEY_STRING);
    if (!row) {
        apr_pool_t *pool = report->pool;
        row = make_row(pool, file, note);
        apr_hash_set(report->rows_by_kind, apr_pstrdup(pool, key), APR_HASH_KEY_STRING, row);
        LIST_ADD(pool, &report->rows, row);
    }
    row->count++;
}

/* By action, and then the most frequent first. */
static int compare_rows(const void *a, const void *b)
{
    const row_t *first = *(const row_t *const *)a;
    const row_t *second = *(const row_t *const *)b;
    if (first->action != second->action) {
        return first->action < second->action ? -1 : 1;
    }
    if (first->count != second->count) {
        return first->count > second->count ? -1 : 1;
    }
    return strcmp(first->kind, second->kind);
}

void report_print(report_t *report, const totals_t *totals, FILE *out)
{
    fprintf(out, "Records: %zu. Files: %zu converted, %zu failed, %zu without a record.\n",
            totals->records, totals->converted, totals->failed, totals->skipped);
    if (report->rows.count == 0) {
        fputs("No value was dropped or repaired.\n", out);
        return;
    }
    LIST_SORT(&report->rows, compare_rows);
    const row_t *previous = NULL;
    FOR_EACH (const row_t, row, &report->rows) {
        if (!previous || previous->action != row->action) {
            fprintf(out, "\n%s\n", headings[row->action]);
        }
        fprintf(out, "%8zu  %s\n%8s  %s\n", row->count, row->kind, "", row->example);
        previous = row;
    }
}
