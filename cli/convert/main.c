/* mlr-convert: the module's conversion, without a server. */
#include <errno.h>
#include <unistd.h>

#include "../common/command.h"
#include "inputs.h"
#include "jobs.h"
#include "report.h"

enum { PROGRESS_INTERVAL = APR_USEC_PER_SEC / 5 };

typedef struct {
    arguments_t arguments;
    mlr_writer_t *writer;
    jobs_t *jobs;
    totals_t totals;
    report_t *report; /* or NULL */
    FILE *report_out;
    apr_pool_t *scratch; /* cleared after each message */
    apr_time_t next_progress;
    bool has_lost;        /* a value was dropped under --strict */
    int write_error;      /* the errno of a failed write to standard output, or 0 */
    const input_t *input; /* being converted */
} run_t;

static void print_message(run_t *run, place_t place, const char *message)
{
    progress_erase();
    fprintf(stderr, "%s: %s\n", place_text(run->scratch, place), message);
    apr_pool_clear(run->scratch);
}

static void take_note(void *baton, const mlr_note_t *note)
{
    run_t *run = baton;
    const bool is_loss = run->arguments.is_strict && note->action == MLR_NOTE_DROPPED;
    run->has_lost |= is_loss;
    if (run->arguments.prints_notes || (is_loss && !arguments_reserve_stderr(&run->arguments))) {
        print_message(run, (place_t){run->input->name, note->member, note->line}, note->message);
    }
    if (run->report) {
        report_add_note(run->report, run->input->name, note);
    }
}

static void take_facts(void *baton, const mlr_facts_t *facts)
{
    const run_t *run = baton;
    report_add_record(run->report, run->input->name, facts);
}

static void count_failure(run_t *run, place_t place, const char *cause)
{
    run->totals.failed++;
    if (run->report) {
        report_add_failure(run->report, place, cause);
    }
    if (!arguments_reserve_stderr(&run->arguments)) {
        print_message(run, place, cause);
    }
}

static bool write_output(void *baton, const char *bytes, size_t length)
{
    run_t *run = baton;
    const totals_t *totals = &run->totals;
    if (apr_time_now() >= run->next_progress && !isatty(STDOUT_FILENO)) {
        progress_show("Files: %zu, records: %zu",
                      totals->converted + totals->failed + totals->skipped,
                      mlr_writer_records(run->writer));
        run->next_progress = apr_time_now() + PROGRESS_INTERVAL;
    }
    if (run->report_out == stdout) {
        return true;
    }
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
        count_failure(run, (place_t){run->input->name, result->member, result->line},
                      result->detail);
    }
}

static bool convert_input(void *baton, const input_t *input, const mlr_ahead_t *ahead,
                          apr_pool_t *pool)
{
    run_t *run = baton;
    run->input = input;
    if (input->error) {
        count_failure(run, (place_t){.file = input->name}, input->error);
        return true;
    }
    mlr_result_t result;
    if (ahead) {
        result = mlr_ahead_commit(ahead, run->writer, pool);
    } else {
        result = mlr_convert(run->writer, &input->document, pool);
    }
    count_result(run, &result);
    return result.status != MLR_UNWRITABLE;
}

static bool add_input(void *baton, const input_t *found, apr_pool_t *pool)
{
    run_t *run = baton;
    input_t input = *found;
    input.document.options = run->arguments.options;
    input.document.wanted_profiles = run->arguments.profiles;
    if (run->arguments.prints_notes || run->arguments.is_strict || run->report) {
        input.document.notes = (mlr_note_sink_t){.take = take_note, .baton = run};
    }
    if (run->report) {
        input.document.facts = (mlr_facts_sink_t){.take = take_facts, .baton = run};
    }
    return jobs_add(run->jobs, &input, pool);
}

/* Its file is opened first, so that a wrong path shows before a long run and not after it. */
static bool begin_report(run_t *run, apr_pool_t *pool)
{
    const char *path = run->arguments.report_file;
    run->report = report_new(pool);
    if (!path) {
        /* `stderr` has no buffer, so it would take a system call for each character. */
        path = "standard error";
        run->report_out = fdopen(dup(STDERR_FILENO), "w");
    } else if (text_equals(path, "-")) {
        run->report_out = stdout;
    } else {
        run->report_out = fopen(path, "we");
    }
    if (!run->report_out) {
        const char *cause = strerror(errno);
        fprintf(stderr, PROGRAM ": %s: %s\n", mlr_printable(pool, path), cause);
    }
    return run->report_out != NULL;
}

static bool end_report(const run_t *run)
{
    FILE *out = run->report_out;
    const char *error = report_write(run->report, &run->totals, run->arguments.report_format, out);
    if (out != stdout && fclose(out) != 0 && !error) {
        error = strerror(errno);
    }
    if (error) {
        fprintf(stderr, PROGRAM ": cannot write the report: %s\n", error);
    }
    return !error;
}

static int convert_all(run_t *run, apr_pool_t *pool)
{
    if (run->arguments.report_format && !begin_report(run, pool)) {
        return STATUS_INPUT_FAILED;
    }
    apr_pool_create(&run->scratch, pool);
    const bool is_for_one = inputs_are_one(pool, &run->arguments);
    run->writer =
        mlr_writer_new_streaming(pool, run->arguments.format, is_for_one, write_output, run);
    run->jobs = jobs_new(pool, run->arguments.jobs, run->writer, convert_input, run);
    inputs_walk(pool, &run->arguments, add_input, run);
    jobs_finish(run->jobs);
    /* If all has failed before any record, nothing is written, not even an empty document. */
    bool is_written = true;
    const bool has_records = mlr_writer_records(run->writer) > 0;
    if (has_records || run->totals.converted > 0 || run->totals.failed == 0) {
        is_written = mlr_writer_finish(run->writer) == MLR_OK;
    }
    progress_erase();
    if (run->write_error) {
        fprintf(stderr, PROGRAM ": cannot write the output: %s\n", strerror(run->write_error));
    } else if (run->report && !end_report(run)) {
        is_written = false;
    }
    if (!is_written || run->write_error || run->totals.failed > 0 || run->has_lost) {
        return STATUS_INPUT_FAILED;
    }
    return STATUS_GOOD;
}

static int write_terms(run_t *run, apr_pool_t *pool)
{
    run->next_progress = APR_INT64_MAX; /* there are no files to count */
    run->writer = mlr_writer_new_streaming(pool, run->arguments.format, true, write_output, run);
    if (mlr_write_terms(run->writer, run->arguments.profiles.items[0]) != MLR_OK ||
        mlr_writer_finish(run->writer) != MLR_OK) {
        fprintf(stderr, PROGRAM ": cannot write the output: %s\n", strerror(run->write_error));
        return STATUS_INPUT_FAILED;
    }
    return STATUS_GOOD;
}

int main(int count, char **words)
{
    apr_pool_t *pool = command_begin(PROGRAM);
    run_t run = {0};
    arguments_read(pool, count, words, &run.arguments);
    return run.arguments.wants_terms ? write_terms(&run, pool) : convert_all(&run, pool);
}
