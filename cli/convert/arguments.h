/* The command line. */
#ifndef MLR_CLI_ARGUMENTS_H
#define MLR_CLI_ARGUMENTS_H

#include "mlr.h"
#include "report_format.h"
#include "util/buffer.h"
#include "util/list.h"
#include "util/text.h"

#define PROGRAM "mlr-convert"

#define MOST_JOBS 64

/* The exit statuses after a good command line. */
enum { STATUS_GOOD, STATUS_INPUT_FAILED };

typedef struct {
    mlr_options_t *options;
    const mlr_format_t *format;
    mlr_profile_list_t profiles;
    const char *base; /* or NULL */
    bool wants_terms; /* of the one profile in `profiles`, in place of a conversion */
    size_t jobs;      /* up to MOST_JOBS, or 0 for one on each core */
    bool prints_notes;
    bool is_strict;                       /* a dropped value is a failure */
    const report_format_t *report_format; /* NULL if no report is wanted */
    const char *report_file;              /* a path, "-" for standard output, or NULL */
    text_list_t inputs;                   /* paths, or "-"; at least one */
} arguments_t;

/* After --help or --version, and after saying what is wrong, it ends the command. */
void arguments_read(apr_pool_t *pool, int count, char **words, arguments_t *arguments);

/* Whether standard error holds a report for programs, which any message there would spoil. */
bool arguments_reserve_stderr(const arguments_t *arguments);

#endif
