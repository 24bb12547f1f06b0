/* Walks the indexed folder as a dump would for a stranger. The status has left by then, so a
 * refresh that fails says why in its last line, and leaves the response visibly unfinished. */
#include "status/refresh.h"

#include "access/internals.h"
#include "access/walk.h"
#include "publish/indexed.h"
#include "reply/caching.h"
#include "reply/headers.h"
#include "reply/reply.h"

enum { FILES_FOR_A_LINE = 1000 };

typedef struct {
    request_rec *r;
    reply_stream_t stream;
    mlr_refresh_t *refresh;
    mlr_index_status_t status;
    size_t files;
} progress_t;

/* A file's name may hold a line break. False if the client has left. */
static bool send_line(progress_t *progress, apr_pool_t *pool, const char *text)
{
    const char *line = apr_pstrcat(pool, mlr_printable(pool, text), "\n", NULL);
    if (!reply_send_piece(&progress->stream, line, strlen(line))) {
        progress->r->connection->aborted = 1;
    }
    return !progress->r->connection->aborted;
}

static bool add_entry(void *baton, walk_entry_t *entry)
{
    progress_t *progress = baton;
    apr_pool_t *pool = entry->pool;
    if (entry->is_folder) {
        /* To go on would tell every harvester that the folder's records were deleted. */
        if (entry->error) {
            progress->status.code = MLR_INDEX_UNUSABLE;
            progress->status.detail =
                apr_pstrcat(progress->r->pool, "the folder ", entry->name, " ", entry->error, NULL);
        }
        return entry->error == NULL;
    }
    const mlr_indexed_file_t file = walk_indexed_file(entry);
    const char *failure = NULL;
    progress->status = mlr_refresh_file(progress->refresh, &file, &failure, pool);
    if (progress->status.code != MLR_INDEX_OK) {
        return false;
    }
    if (failure && !send_line(progress, pool, text_join(pool, entry->name, ": ", failure))) {
        return false;
    }
    if (++progress->files % FILES_FOR_A_LINE == 0) {
        return send_line(progress, pool,
                         apr_psprintf(pool, "%" APR_SIZE_T_FMT " files", progress->files));
    }
    return true;
}

/* Returns the last line, or NULL if the refresh did not finish. */
static const char *walk_and_finish(progress_t *progress, request_rec *top)
{
    request_rec *r = progress->r;
    walk_t walk = {
        .r = r,
        .folder = top,
        .is_for_index = true,
        .descends = true,
        .visit = add_entry,
        .baton = progress,
    };
    if (walk_run(&walk) != HTTP_OK) {
        progress->status = (mlr_index_status_t){MLR_INDEX_UNUSABLE, "its folder cannot be read"};
    }
    if (r->connection->aborted || progress->status.code != MLR_INDEX_OK) {
        return NULL;
    }
    mlr_refresh_counts_t counts;
    progress->status = mlr_refresh_finish(progress->refresh, &counts);
    if (progress->status.code != MLR_INDEX_OK) {
        return NULL;
    }
    return apr_psprintf(r->pool,
                        "%" APR_SIZE_T_FMT " added, %" APR_SIZE_T_FMT " changed, %" APR_SIZE_T_FMT
                        " deleted, %" APR_SIZE_T_FMT " failed",
                        counts.added, counts.changed, counts.deleted, counts.failed);
}

static void begin_reply(progress_t *progress, const request_rec *top)
{
    request_rec *r = progress->r;
    headers_set_representation(r, "text/plain; charset=utf-8");
    apr_table_setn(r->headers_out, "X-Content-Type-Options", "nosniff");
    caching_restrict(r, "no-store");
    progress->stream = reply_stream(r);
    send_line(progress, r->pool, apr_pstrcat(r->pool, "Refreshing the index of ", top->uri, NULL));
}

int refresh_serve(request_rec *r, request_rec *top)
{
    /* With its certificate the stranger has lost TLS as well, which the folder may insist on. */
    if (top->status != HTTP_OK && internals_has_certificate(r)) {
        return reply_error_from_handler(r, HTTP_FORBIDDEN,
                                        "What a stranger may fetch of this folder cannot be told. "
                                        "Ask for the refresh without a client certificate.");
    }
    const index_config_t *config = config_of(top)->index;
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, r->pool);
    progress_t progress = {.r = r};
    progress.status = mlr_refresh_begin(pool, config->file_name, &progress.refresh);
    if (progress.status.code != MLR_INDEX_OK) {
        return indexed_refuse(r, config, progress.status);
    }
    begin_reply(&progress, top);
    const char *last_line = walk_and_finish(&progress, top);

    /* This frees the lock, before the client hears that it may try again. */
    progress.status.detail = apr_pstrdup(r->pool, progress.status.detail);
    apr_pool_destroy(pool);
    if (last_line) {
        send_line(&progress, r->pool, last_line);
        return OK;
    }
    if (progress.status.code != MLR_INDEX_OK) {
        indexed_log(r, config, progress.status);
        send_line(
            &progress, r->pool,
            apr_pstrcat(r->pool, "The index stays as it was: ", progress.status.detail, NULL));
    }
    return reply_break_off(r);
}
