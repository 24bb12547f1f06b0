/* Walks the indexed folder as a stranger would see it. The status has left by then, so a refresh
 * that fails says why in its last line, and leaves the response visibly unfinished. */
#include "status/refresh.h"

#include "access/walk.h"
#include "publish/indexed.h"
#include "reply/caching.h"
#include "reply/headers.h"
#include "reply/reply.h"

enum { FILES_FOR_A_LINE = 1000, SECONDS_TO_WAIT = 20, MILLISECONDS_BETWEEN_TRIES = 200 };

typedef struct {
    request_rec *r;
    request_rec *top;
    bool sends_lines;
    size_t allowed_deletions;
    reply_stream_t stream;
    mlr_refresh_t *refresh;
    mlr_index_status_t status;
    mlr_refresh_counts_t counts;
    size_t files;
} progress_t;

/* A file's name may hold a line break. */
static void send_line(progress_t *progress, apr_pool_t *pool, const char *text)
{
    const char *line = apr_pstrcat(pool, mlr_printable(pool, text), "\n", NULL);
    if (progress->sends_lines && !reply_send_piece(&progress->stream, line, strlen(line))) {
        progress->r->connection->aborted = 1;
    }
}

static bool add_entry(void *baton, walk_entry_t *entry)
{
    progress_t *progress = baton;
    apr_pool_t *pool = entry->pool;
    const char *path = entry->is_folder ? apr_pstrcat(pool, entry->name, "/", NULL) : entry->name;
    const char *failure = entry->error;
    if (failure) {
        progress->status = mlr_refresh_fault(progress->refresh, path, failure);
    } else if (!entry->is_folder) {
        progress->status = mlr_refresh_file(progress->refresh, &entry->indexed, &failure, pool);
    }
    if (progress->status.code != MLR_INDEX_OK) {
        return false;
    }
    if (failure) {
        ap_log_rerror(APLOG_MARK, APLOG_WARNING, 0, progress->r,
                      MLRLOGNO(0104) "the refresh cannot read %s%s: %s", progress->top->uri, path,
                      failure);
        send_line(progress, pool, text_join(pool, path, ": ", failure));
    }
    if (!entry->is_folder && ++progress->files % FILES_FOR_A_LINE == 0) {
        send_line(progress, pool, apr_psprintf(pool, "%" APR_SIZE_T_FMT " files", progress->files));
    }
    return true;
}

static void walk_and_finish(progress_t *progress)
{
    walk_t walk = {
        .r = progress->r,
        .folder = progress->top,
        .is_for_index = true,
        .descends = true,
        .visit = add_entry,
        .baton = progress,
    };
    if (walk_run(&walk) != HTTP_OK) {
        progress->status = (mlr_index_status_t){MLR_INDEX_UNUSABLE, "its folder cannot be read"};
    } else if (progress->r->connection->aborted) {
        progress->status = (mlr_index_status_t){MLR_INDEX_INTERRUPTED, "the client has left"};
    }
    if (progress->status.code == MLR_INDEX_OK) {
        progress->status =
            mlr_refresh_finish(progress->refresh, progress->allowed_deletions, &progress->counts);
    }
}

static void begin_reply(progress_t *progress)
{
    request_rec *r = progress->r;
    headers_set_representation(r, "text/plain; charset=utf-8");
    apr_table_setn(r->headers_out, "X-Content-Type-Options", "nosniff");
    caching_restrict(r, "no-store");
    progress->stream = reply_stream(r);
    send_line(progress, r->pool,
              apr_pstrcat(r->pool, "Refreshing the index of ", progress->top->uri, NULL));
}

/* The lock is free when this returns, before the client hears that it may try again. */
static void run_refresh(progress_t *progress)
{
    request_rec *r = progress->r;
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, r->pool);
    progress->status = mlr_refresh_begin(pool, config_of(progress->top)->index->file_name,
                                         indexed_origin(r), &progress->refresh);
    if (progress->status.code == MLR_INDEX_OK) {
        if (progress->sends_lines) {
            begin_reply(progress);
        }
        walk_and_finish(progress);
    }
    progress->status.detail = apr_pstrdup(r->pool, progress->status.detail);
    apr_pool_destroy(pool);
}

/* Logs a failure too. */
static const char *last_line(const progress_t *progress)
{
    request_rec *r = progress->r;
    if (progress->status.code != MLR_INDEX_OK) {
        indexed_log(r, config_of(progress->top)->index, progress->status);
        return apr_pstrcat(r->pool, "The index stays as it was: ", progress->status.detail, NULL);
    }
    const mlr_refresh_counts_t *counts = &progress->counts;
    return apr_psprintf(r->pool,
                        "%" APR_SIZE_T_FMT " added, %" APR_SIZE_T_FMT " changed, %" APR_SIZE_T_FMT
                        " deleted, %" APR_SIZE_T_FMT " failed",
                        counts->added, counts->changed, counts->deleted, counts->failed);
}

int refresh_serve(request_rec *r, request_rec *top, size_t allowed_deletions)
{
    progress_t progress = {
        .r = r, .top = top, .sends_lines = true, .allowed_deletions = allowed_deletions};
    run_refresh(&progress);
    if (!progress.stream.has_begun) {
        return indexed_refuse(r, config_of(top)->index, progress.status);
    }
    send_line(&progress, r->pool, last_line(&progress));
    return progress.status.code == MLR_INDEX_OK ? OK : reply_break_off(r);
}

static mlr_trouble_t trouble_of(mlr_index_code_t code)
{
    switch (code) {
    case MLR_INDEX_OK:
        return MLR_NO_TROUBLE;
    case MLR_INDEX_UNUSABLE:
        return MLR_TROUBLE_INDEX;
    case MLR_INDEX_BUSY:
        return MLR_TROUBLE_BUSY;
    case MLR_INDEX_MANY_DELETIONS:
        return MLR_TROUBLE_DELETIONS;
    default:
        return MLR_TROUBLE_REFRESH;
    }
}

/* On a double click, the browser drops the first request and shows the answer to the second. That
 * one waits for the first to end, and then does whatever is left. */
void refresh_for_page(request_rec *r, request_rec *top, size_t allowed_deletions,
                      mlr_overview_t *overview)
{
    progress_t progress = {.r = r, .top = top, .allowed_deletions = allowed_deletions};
    const apr_time_t deadline = apr_time_now() + apr_time_from_sec(SECONDS_TO_WAIT);
    run_refresh(&progress);
    while (progress.status.code == MLR_INDEX_BUSY && apr_time_now() < deadline &&
           !r->connection->aborted) {
        overview->has_waited = true;
        apr_sleep(apr_time_from_msec(MILLISECONDS_BETWEEN_TRIES));
        run_refresh(&progress);
    }
    overview->outcome = apr_pmemdup(r->pool, &progress.counts, sizeof progress.counts);
    overview->trouble = trouble_of(progress.status.code);
    if (overview->trouble) {
        const index_config_t *config = config_of(top)->index;
        indexed_log(r, config, progress.status);
        overview->cause =
            apr_pstrcat(r->pool, config->file_name, ": ", progress.status.detail, NULL);
    }
}
