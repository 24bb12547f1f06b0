/* `--report`: what is wrong with the records of all files. */
#ifndef MLR_CLI_REPORT_H
#define MLR_CLI_REPORT_H

#include "mlr.h"
#include "place.h"
#include "report_format.h"

typedef struct report report_t;

report_t *report_new(apr_pool_t *pool);

/* These functions copy the texts that they keep. */
void report_add_note(report_t *report, const char *file, const mlr_note_t *note);
void report_add_record(report_t *report, const char *file, const mlr_facts_t *facts);
void report_add_failure(report_t *report, place_t place, const char *cause);

/* Call it once. Returns why the report is not whole, or NULL. */
const char *report_write(report_t *report, const totals_t *totals, const report_format_t *format,
                         FILE *out);

#endif
