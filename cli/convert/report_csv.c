/* The report as CSV by RFC 4180, with a row for each place. */
#include <stdint.h>
#include <string.h>

#include "report_format.h"

/* A spreadsheet computes a cell that starts so, even one in quotes. */
static bool starts_formula(const char *text)
{
    return strspn(text + strspn(text, " \""), "=+-@\t\r") > 0;
}

/* An apostrophe makes a formula text. Where commas are decimal marks, a spreadsheet starts a new
 * cell at each semicolon, so what follows one needs that too. */
static void write_cell(FILE *out, const char *text, const char *separator)
{
    putc('"', out);
    for (const char *at = text; at && *at; at++) {
        if ((at == text || at[-1] == ';') && starts_formula(at)) {
            putc('\'', out);
        }
        if (*at == '"') {
            putc('"', out);
        }
        putc(*at, out);
    }
    fprintf(out, "\"%s", separator);
}

static void begin(FILE *out, const totals_t *totals)
{
    fprintf(out,
            "section,subject,count,place,text\r\n"
            "total,records,%zu,,\r\n"
            "total,converted files,%zu,,\r\n"
            "total,failed files,%zu,,\r\n"
            "total,files without a record,%zu,,\r\n",
            totals->records, totals->converted, totals->failed, totals->skipped);
}

static void write_place(const report_cursor_t *cursor, const char *place, const char *text)
{
    fprintf(cursor->out, "%s,", cursor->section->token);
    write_cell(cursor->out, cursor->finding.subject, ",");
    fprintf(cursor->out, "%zu,", cursor->finding.count);
    write_cell(cursor->out, place, ",");
    write_cell(cursor->out, text, "\r\n");
}

const report_format_t report_as_csv = {
    .token = "csv",
    .most_places = SIZE_MAX,
    .begin = begin,
    .place = write_place,
};
