/* Sets the headers of our own responses, and passes their bodies down the filter chain. */
#include "reply/reply.h"

#include "access/internals.h"
#include "access/request.h"
#include "http/query.h"
#include "reply/caching.h"
#include "reply/disposition.h"
#include "reply/headers.h"
#include "reply/visitor.h"

void reply_note(request_rec *r, const mlr_format_t *format, const mlr_profile_list_t *profiles)
{
    buffer_t note = buffer_make(r->pool);
    buffer_add_text(&note, format->token);
    FOR_EACH (const mlr_profile_t, profile, profiles) {
        buffer_add_part(&note, " ", profile->token);
    }
    apr_table_setn(r->notes, "mlr", buffer_text(&note));
}

reply_t reply_with_output(request_rec *r, const mlr_writer_t *writer, const mlr_format_t *format,
                          const mlr_profile_list_t *profiles)
{
    headers_set_representation(r, format->content_type);
    if (request_argument(r, MEDIATYPE_ARGUMENT)) {
        disposition_set(r, format);
    }
    reply_note(r, format, profiles);
    /* Ranges and conditions apply neither to the answer to a POST nor to an ErrorDocument. */
    if (r->method_number == M_GET && r->status == HTTP_OK) {
        ap_set_accept_ranges(r);
        const int status = headers_validate(r, mlr_writer_digest(writer, profiles));
        if (status != HTTP_OK) {
            return (reply_t){.status = status};
        }
    }
    return (reply_t){
        .status = HTTP_OK,
        .body = mlr_writer_output(writer),
        .file = mlr_writer_file(writer),
        .length = mlr_writer_length(writer),
    };
}

reply_t reply_with_page(request_rec *r, int status, const char *page)
{
    headers_set_representation(r, mlr_format_named("html")->content_type);
    return (reply_t){.status = status, .body = page, .length = strlen(page)};
}

/* NULL for a client that is no browser, and if the memory ran out. */
static const char *error_page(request_rec *r, mlr_error_t error)
{
    if (!visitor_wants_page(r) || request_has_long_host(r)) {
        return NULL;
    }
    error.visitor = visitor_of(r);
    error.form = request_resolve(r, config_of(r)->form_url);
    if (has_handler(r, CONVERT_HANDLER)) {
        error.form = error.visitor->url;
    }
    return mlr_error_page(r->pool, &error);
}

reply_t reply_with_error(request_rec *r, int status, const char *message)
{
    return reply_with_failure(r, (mlr_error_t){.status = status, .cause = message});
}

reply_t reply_with_failure(request_rec *r, mlr_error_t error)
{
    caching_restrict(r, "no-store");
    const char *page = error_page(r, error);
    if (page) {
        return reply_with_page(r, error.status, page);
    }
    headers_set_representation(r, "text/plain; charset=utf-8");
    /* The message may quote the document, so no browser may take it for HTML. */
    apr_table_setn(r->headers_out, "X-Content-Type-Options", "nosniff");
    const char *body = apr_pstrcat(r->pool, error.cause ? error.cause : "", "\n", NULL);
    return (reply_t){.status = error.status, .body = body, .length = strlen(body)};
}

reply_t reply_long_host(request_rec *r)
{
    return reply_with_error(r, HTTP_BAD_REQUEST, "The Host header is longer than any host's name.");
}

reply_t reply_not_acceptable(request_rec *r, const mlr_format_t *const *formats)
{
    const char *message = "_mediatype names no format that is offered here. These are:";
    for (; *formats; formats++) {
        message = apr_psprintf(r->pool, "%s\n%s (%s)", message, (*formats)->media_type,
                               (*formats)->token);
    }
    return reply_with_error(r, HTTP_NOT_ACCEPTABLE, message);
}

const char *reply_error_text(apr_pool_t *pool, const mlr_result_t *result)
{
    if (result->member) {
        return apr_psprintf(pool, "%s, line %d: %s", mlr_printable(pool, result->member),
                            result->line, result->detail);
    }
    return apr_psprintf(pool, "line %d: %s", result->line, result->detail);
}

reply_stream_t reply_stream(request_rec *r)
{
    return (reply_stream_t){
        .next = r->output_filters,
        .out = apr_brigade_create(r->pool, r->connection->bucket_alloc),
    };
}

bool reply_send_piece(void *stream, const char *bytes, size_t length)
{
    reply_stream_t *reply = stream;
    apr_bucket *piece = apr_bucket_transient_create(bytes, length, reply->out->bucket_alloc);
    APR_BRIGADE_INSERT_TAIL(reply->out, piece);
    reply->has_begun = true;
    const apr_status_t status = ap_fflush(reply->next, reply->out);
    apr_brigade_cleanup(reply->out);
    return status == APR_SUCCESS && !reply->next->c->aborted;
}

/* For an error bucket of 502, httpd leaves out the last chunk, or resets the HTTP/2 stream, as it
 * does for a backend that broke off. */
int reply_break_off(request_rec *r)
{
    apr_bucket_alloc_t *allocator = r->connection->bucket_alloc;
    apr_bucket_brigade *out = apr_brigade_create(r->pool, allocator);
    apr_bucket *error = ap_bucket_error_create(HTTP_BAD_GATEWAY, NULL, r->pool, allocator);
    APR_BRIGADE_INSERT_TAIL(out, error);
    APR_BRIGADE_INSERT_TAIL(out, apr_bucket_eos_create(allocator));
    ap_pass_brigade(r->output_filters, out);
    return DONE;
}

static void add_file(request_rec *r, apr_bucket_brigade *out, const reply_t *reply)
{
    apr_brigade_insert_file(out, reply->file, 0, (apr_off_t)reply->length, r->pool);
    /* Mapped, the file would take memory again while a slow client reads it. */
    for (apr_bucket *bucket = APR_BRIGADE_FIRST(out); bucket != APR_BRIGADE_SENTINEL(out);
         bucket = APR_BUCKET_NEXT(bucket)) {
        apr_bucket_file_enable_mmap(bucket, 0);
    }
}

apr_status_t reply_send(request_rec *r, ap_filter_t *next, reply_t reply, bool flushes)
{
    apr_bucket_alloc_t *allocator = r->connection->bucket_alloc;
    apr_bucket_brigade *out = apr_brigade_create(r->pool, allocator);
    if (reply.status != r->status) {
        r->status = reply.status;
        r->status_line = NULL;
    }
    if (reply.status == HTTP_NOT_MODIFIED) {
        /* mod_cache takes a length on a 304 for a contradiction, and fetches again. */
        apr_table_unset(r->headers_out, "Content-Length");
    } else if (!reply.keeps_length) {
        ap_set_content_length(r, (apr_off_t)reply.length);
    }
    if (reply.file) {
        add_file(r, out, &reply);
    } else if (reply.length > 0) {
        apr_bucket *body = apr_bucket_pool_create(reply.body, reply.length, r->pool, allocator);
        APR_BRIGADE_INSERT_TAIL(out, body);
    }
    APR_BRIGADE_INSERT_TAIL(out, apr_bucket_eos_create(allocator));
    apr_status_t status = ap_pass_brigade(next, out);
    apr_brigade_cleanup(out);
    if (flushes && status == APR_SUCCESS) {
        status = ap_fflush(r->connection->output_filters, out);
    }
    return status;
}

int reply_from_handler(request_rec *r, reply_t reply)
{
    /* As an ErrorDocument, a handler must not turn the error into a success. */
    if (r->status != HTTP_OK) {
        reply.status = r->status;
    }
    const apr_status_t status = reply_send(r, r->output_filters, reply, false);
    if (status != APR_SUCCESS && !r->connection->aborted) {
        return AP_FILTER_ERROR;
    }
    return OK;
}

int reply_status_from_handler(request_rec *r, int status, const char *message)
{
    if (!visitor_wants_page(r) || request_has_long_host(r) ||
        internals_has_error_document(r, status)) {
        return status;
    }
    return reply_error_from_handler(r, status, message);
}

int reply_error_from_handler(request_rec *r, int status, const char *message)
{
    return reply_from_handler(r, reply_with_error(r, status, message));
}
