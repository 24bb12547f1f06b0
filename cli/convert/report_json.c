/* The report as one JSON object, with an array for each section. */
#include <stdint.h>

#include "report_format.h"

/* The texts of a report are valid UTF-8. */
static void write_string(FILE *out, const char *text)
{
    if (!text) {
        fputs("null", out);
        return;
    }
    putc('"', out);
    for (; *text; text++) {
        if (*text == '"' || *text == '\\') {
            fprintf(out, "\\%c", *text);
        } else if ((unsigned char)*text < ' ') {
            fprintf(out, "\\u%04x", (unsigned)*text);
        } else {
            putc(*text, out);
        }
    }
    putc('"', out);
}

static void begin_item(FILE *out, size_t earlier_items, int indent)
{
    if (earlier_items > 0) {
        putc(',', out);
    }
    fprintf(out, "\n%*s", indent, "");
}

static void begin(FILE *out, const totals_t *totals)
{
    fprintf(out,
            "{\n  \"records\": %zu,\n"
            "  \"files\": {\"converted\": %zu, \"failed\": %zu, \"without_record\": %zu}",
            totals->records, totals->converted, totals->failed, totals->skipped);
}

static void begin_section(const report_cursor_t *cursor)
{
    fprintf(cursor->out, ",\n  \"%s\": [", cursor->section->token);
}

static void begin_finding(const report_cursor_t *cursor)
{
    if (cursor->finding.subject) {
        begin_item(cursor->out, cursor->findings, 4);
        fprintf(cursor->out, "{\"%s\": ", cursor->section->subject_key);
        write_string(cursor->out, cursor->finding.subject);
        fprintf(cursor->out, ", \"count\": %zu, \"places\": [", cursor->finding.count);
    }
}

static void write_place(const report_cursor_t *cursor, const char *place, const char *text)
{
    begin_item(cursor->out, cursor->places, cursor->finding.subject ? 6 : 4);
    fputs("{\"place\": ", cursor->out);
    write_string(cursor->out, place);
    fprintf(cursor->out, ", \"%s\": ", cursor->section->text_key);
    write_string(cursor->out, text);
    putc('}', cursor->out);
}

static void end_finding(const report_cursor_t *cursor)
{
    if (cursor->finding.subject) {
        fputs("\n    ]}", cursor->out);
    }
}

static void end_section(const report_cursor_t *cursor)
{
    if (cursor->findings > 0) {
        fputs("\n  ", cursor->out);
    }
    putc(']', cursor->out);
}

static void end(const report_cursor_t *cursor)
{
    fputs("\n}\n", cursor->out);
}

const report_format_t report_as_json = {
    .token = "json",
    .most_places = SIZE_MAX,
    .begin = begin,
    .begin_section = begin_section,
    .begin_finding = begin_finding,
    .place = write_place,
    .end_finding = end_finding,
    .end_section = end_section,
    .end = end,
};
