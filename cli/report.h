/* `--report`: the notes of all files, counted by their kind. */
#ifndef MLR_CLI_REPORT_H
#define MLR_CLI_REPORT_H

#include <apr_hash.h>
#include <stdio.h>

#include "mlr.h"
#include "util/buffer.h"
#include "util/list.h"
#include "util/text.h"

typedef struct {
    size_t records;
    size_t converted; /* files, as are the next two */
    size_t failed;
    size_t skipped;
} totals_t;

typedef struct {
    apr_pool_t *pool;
    apr_hash_t *rows_by_kind;
    LIST_OF(struct report_row) rows;
    buffer_t key; /* reused for each note, so that counting one allocates nothing */
} report_t;

report_t report_make(apr_pool_t *pool);
void report_count(report_t *report, const char *file, const mlr_note_t *note);
void report_print(report_t *report, const totals_t *totals, FILE *out);

#endif
