/* The ways to write the report. A report is sections of findings, and each finding has places. */
#ifndef MLR_CLI_REPORT_FORMAT_H
#define MLR_CLI_REPORT_FORMAT_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    size_t records;
    size_t converted; /* files, as are the next two */
    size_t failed;
    size_t skipped;
} totals_t;

typedef struct {
    const char *token;
    const char *heading;
    const char *subject_key; /* what its findings are about; NULL if it is one plain list */
    const char *text_key;    /* what stands beside each place */
} report_section_t;

typedef struct {
    const char *subject; /* the kind of note, or the IRI; NULL in a plain list */
    size_t count;
} report_finding_t;

/* The part of the report that is being written. */
typedef struct {
    FILE *out;
    const report_section_t *section;
    report_finding_t finding;
    size_t findings; /* how many of this section came before */
    size_t places;   /* how many of this finding came before */
} report_cursor_t;

typedef void report_step_t(const report_cursor_t *cursor);

/* Each report_step_t may be NULL. A section may have no finding. */
typedef struct {
    const char *token;
    size_t most_places; /* of one finding */
    void (*begin)(FILE *out, const totals_t *totals);
    report_step_t *begin_section;
    report_step_t *begin_finding;
    void (*place)(const report_cursor_t *cursor, const char *place, const char *text);
    report_step_t *end_finding;
    report_step_t *end_section;
    report_step_t *end;
} report_format_t;

extern const report_format_t report_as_text;
extern const report_format_t report_as_json;
extern const report_format_t report_as_csv;

#endif
