/* The report for people: each finding with its count, and its first places. */
#include "report_format.h"

enum { MOST_PLACES = 5 };

static void begin(FILE *out, const totals_t *totals)
{
    fprintf(out, "Records: %zu. Files: %zu converted, %zu failed, %zu without a record.\n",
            totals->records, totals->converted, totals->failed, totals->skipped);
}

static void begin_finding(const report_cursor_t *cursor)
{
    const report_finding_t *finding = &cursor->finding;
    if (!finding->subject) {
        fprintf(cursor->out, "\n%s: %zu\n", cursor->section->heading, finding->count);
        return;
    }
    if (cursor->findings == 0) {
        fprintf(cursor->out, "\n%s\n", cursor->section->heading);
    }
    fprintf(cursor->out, "%8zu  %s\n", finding->count, finding->subject);
}

static void write_place(const report_cursor_t *cursor, const char *place, const char *text)
{
    fprintf(cursor->out, "%10s%s", "", place);
    if (text) {
        fprintf(cursor->out, ": \"%s\"", text);
    }
    putc('\n', cursor->out);
}

static void end_finding(const report_cursor_t *cursor)
{
    if (cursor->places < cursor->finding.count) {
        fprintf(cursor->out, "%10sand %zu more\n", "", cursor->finding.count - cursor->places);
    }
}

const report_format_t report_as_text = {
    .token = "text",
    .most_places = MOST_PLACES,
    .begin = begin,
    .begin_finding = begin_finding,
    .place = write_place,
    .end_finding = end_finding,
};
