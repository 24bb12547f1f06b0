/* mlr-convert: the module's conversion, without a server. */
#include <apr_general.h>
#include <errno.h>

#include "inputs.h"
#include "memory.h"
#include "progress.h"
#include "report.h"

typedef struct {
    arguments_t arguments;
    mlr_writer_t *writer;
    totals_t totals;
    report_t report;
    progress_t progress;
    int write_error;      /* the errno of a failed write to standard output, or 0 */
    const input_t *input; /* being converted */
} run_t;

/* Prints `file:line: message`, which editors can jump to. A line of 0 is left out. */
static void print_message(run_t *run, int line, const char *message)
{
    progress_erase(&run->progress);
    if (line > 0) {
        fprintf(stderr, "%s:%d: %s\n", run->input->name, line, message);
    } else {
        fprintf(stderr, "%s: %s\n", run->input->name, message);
    }
}

static void take_note(void *baton, const mlr_note_t *note)
{
    run_t *run = baton;
    if (run->arguments.prints_notes) {
        print_message(run, note->line, note->message);
    }
    if (run->arguments.prints_report) {
        report_count(&run->report, run->input->name, note);
    }
}

static bool write_output(void *baton, const char *bytes, size_t length)
{
    run_t *run = baton;
    const totals_t *totals = &run->totals;
    progress_update(&run->progress, totals->converted + totals->failed + totals->skipped,
                    mlr_writer_records(run->writer));
    if (fwrite(bytes, 1, length, stdout) != length || fflush(stdout) != 0) {
        run->write_error = errno;
    }
    return run->write_error == 0;
}

/* A folder may hold anything, but a broken .xml file there may well have been a record. */
static bool is_unrelated_file(const input_t *input, const mlr_result_t *result)
{
    const char *extension = strrchr(input->name, '.');
    const bool is_broken_xml =
        result->status == MLR_UNREADABLE && text_equals_nocase(extension, ".xml");
    return !mlr_result_has_records(result) && !input->is_named && !is_broken_xml;
}

static void count_result(run_t *run, const mlr_result_t *result)
{
    if (result->status == MLR_OK) {
        run->totals.converted++;
        run->totals.records += result->records;
    } else if (is_unrelated_file(run->input, result)) {
        run->totals.skipped++;
    } else if (!run->write_error) {
        run->totals.failed++;
        print_message(run, result->line, result->detail);
    }
}

static bool convert_input(void *baton, const input_t *input, apr_pool_t *pool)
{
    run_t *run = baton;
    run->input = input;
    if (input->error) {
        run->totals.failed++;
        print_message(run, 0, input->error);
        return true;
    }
    mlr_document_t document = input->document;
    document.options = run->arguments.options;
    document.wanted_profiles = run->arguments.profiles;
    if (run->arguments.prints_notes || run->arguments.prints_report) {
        document.notes = (mlr_note_sink_t){.take = take_note, .baton = run};
    }
    const mlr_result_t result = mlr_convert(run->writer, &document, pool);
    count_result(run, &result);
    return result.status != MLR_UNWRITABLE;
}

static int convert_all(run_t *run, apr_pool_t *pool)
{
    const bool is_for_one = inputs_are_one(pool, &run->arguments);
    run->writer =
        mlr_writer_new_streaming(pool, run->arguments.format, is_for_one, write_output, run);
    run->report = report_make(pool);
    run->progress = progress_make();
    inputs_walk(pool, &run->arguments, convert_input, run);
    /* If all that was tried has failed, nothing is written, not even an empty document. */
    bool is_written = true;
    if (run->totals.converted > 0 || run->totals.failed == 0) {
        is_written = mlr_writer_finish(run->writer) == MLR_OK;
    }
    progress_erase(&run->progress);
    if (run->write_error) {
        fprintf(stderr, PROGRAM ": cannot write the output: %s\n", strerror(run->write_error));
    } else if (run->arguments.prints_report) {
        report_print(&run->report, &run->totals, stderr);
    }
    if (!is_written || run->write_error || run->totals.failed > 0) {
        return STATUS_INPUT_FAILED;
    }
    return STATUS_GOOD;
}

int main(int count, char **words)
{
    apr_pool_t *pool = memory_create_root_pool();
    mlr_initialize();
    run_t run = {0};
    const arguments_outcome_t outcome = arguments_read(pool, count, words, &run.arguments);
    int status = STATUS_GOOD;
    if (outcome == ARGUMENTS_WRONG) {
        status = STATUS_WRONG_USAGE;
    } else if (outcome == ARGUMENTS_READ) {
        status = convert_all(&run, pool);
    }
    apr_terminate();
    return status;
}
