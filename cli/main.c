/* mlr-convert: the module's conversion, without a server. */
#include <apr_general.h>
#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "inputs.h"
#include "progress.h"
#include "report.h"

enum { STATUS_GOOD, STATUS_INPUT_FAILED, STATUS_WRONG_USAGE };

/* How much of the memory that pools give up is kept for the next record. */
enum { MAX_KEPT_FREE = 4 * 1024 * 1024 };

typedef struct {
    arguments_t arguments;
    mlr_writer_t *writer;
    totals_t totals;
    report_t report;
    progress_t progress;
    int write_error;
    const input_t *input; /* being converted */
} run_t;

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
        document.notes = (mlr_note_sink_t){take_note, run};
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
    const bool has_output = run->totals.converted > 0 || run->totals.failed == 0;
    const bool is_written = !has_output || mlr_writer_finish(run->writer) == MLR_OK;
    progress_erase(&run->progress);
    if (run->write_error) {
        fprintf(stderr, PROGRAM ": cannot write the output: %s\n", strerror(run->write_error));
    } else if (run->arguments.prints_report) {
        report_print(&run->report, &run->totals, stderr);
    }
    return is_written && !run->write_error && run->totals.failed == 0 ? STATUS_GOOD
                                                                      : STATUS_INPUT_FAILED;
}

/* The output is flushed as it is written, and exit handlers might ask for memory again. */
static _Noreturn int exit_out_of_memory(int status)
{
    (void)status;
    progress_t progress = progress_make();
    progress.is_shown = progress.is_wanted;
    progress_erase(&progress);
    fputs(PROGRAM ": out of memory\n", stderr);
    _exit(STATUS_INPUT_FAILED);
}

/* serd uses what it allocates unchecked, and takes no allocator of ours. So the command stands in
 * front of the C library's, for all its libraries at once. A sanitizer needs that place itself. */
#ifndef SANITIZED
static void *checked(void *block, bool is_wanted)
{
    if (!block && is_wanted) {
        exit_out_of_memory(APR_ENOMEM);
    }
    return block;
}

void *malloc(size_t size)
{
    static void *(*next)(size_t);
    if (!next) {
        *(void **)&next = dlsym(RTLD_NEXT, "malloc");
    }
    return checked(next(size), size > 0);
}

void *calloc(size_t nmemb, size_t size)
{
    static void *(*next)(size_t, size_t);
    /* Before glibc 2.34, dlsym() calls calloc(), and does without if that fails. */
    static volatile bool is_looking_up;
    if (is_looking_up) {
        return NULL;
    }
    if (!next) {
        is_looking_up = true;
        *(void **)&next = dlsym(RTLD_NEXT, "calloc");
        is_looking_up = false;
    }
    return checked(next(nmemb, size), nmemb > 0 && size > 0);
}

void *realloc(void *ptr, size_t size)
{
    static void *(*next)(void *, size_t);
    if (!next) {
        *(void **)&next = dlsym(RTLD_NEXT, "realloc");
    }
    return checked(next(ptr, size), size > 0);
}
#endif

/* APR may map its memory without malloc(). The pools below this one inherit both settings. */
static apr_pool_t *create_root_pool(void)
{
    apr_pool_t *pool = NULL;
    if (apr_initialize() != APR_SUCCESS ||
        apr_pool_create_ex(&pool, NULL, exit_out_of_memory, NULL) != APR_SUCCESS) {
        exit_out_of_memory(APR_ENOMEM);
    }
    apr_allocator_t *allocator = apr_pool_allocator_get(pool);
    if (allocator) {
        apr_allocator_max_free_set(allocator, MAX_KEPT_FREE);
    }
    return pool;
}

int main(int count, char **words)
{
    apr_pool_t *pool = create_root_pool();
    mlr_initialize();
    run_t run = {0};
    const arguments_outcome_t outcome = arguments_read(pool, count, words, &run.arguments);
    int status = outcome == ARGUMENTS_WRONG ? STATUS_WRONG_USAGE : STATUS_GOOD;
    if (outcome == ARGUMENTS_READ) {
        status = convert_all(&run, pool);
    }
    apr_terminate();
    return status;
}
