/* A package is mostly media, which are never read, so it may be far larger than XML may. */
#include "upload/spool.h"

#include "reply/reply.h"
#include "util/temporary_file.h"

static bool belongs_in_file(spool_t *spool, const buffer_t *text)
{
    if (!spool->is_multipart && spool->start == MLR_UNDECIDED) {
        spool->start = mlr_sniff(text->pool, text->data, text->length);
    }
    return spool->is_multipart || spool->start == MLR_PACKAGE;
}

static void move_to_file(void *baton, buffer_t *text)
{
    spool_t *spool = baton;
    if (text->length == 0 || !belongs_in_file(spool, text)) {
        return;
    }
    if (spool->status == APR_SUCCESS && !spool->file) {
        spool->status = temporary_file_open(text->pool, &spool->file);
    }
    if (spool->status == APR_SUCCESS) {
        spool->status = apr_file_write_full(spool->file, text->data, text->length, NULL);
    }
    spool->length += text->length;
    spool->received += spool->body->raw.length;
    spool->body->raw.length = 0;
    text->length = 0;
}

void spool_attach(spool_t *spool, body_buffer_t *body, bool is_multipart)
{
    *spool = (spool_t){.body = body, .is_multipart = is_multipart, .start = MLR_UNDECIDED};
    body->drain = move_to_file;
    body->baton = spool;
}

bool spool_is_full(const spool_t *spool, size_t limit)
{
    /* Compression makes nothing twice as long, but a stream can go on without giving any text. */
    return spool->status != APR_SUCCESS || spool->length > limit || spool->received > 2 * limit;
}

int spool_fail(request_rec *r, apr_status_t status)
{
    ap_log_rerror(APLOG_MARK, APLOG_ERR, status, r,
                  MLRLOGNO(0016) "cannot keep an upload in a temporary file");
    r->connection->keepalive = AP_CONN_CLOSE;
    return reply_error_from_handler(r, HTTP_INTERNAL_SERVER_ERROR,
                                    "The server cannot keep the upload in a temporary file.");
}
