#include "filter/filter.h"

#include "filter/backend_request.h"
#include "filter/response.h"
#include "http/client.h"
#include "http/headers.h"

#define COLLECTING_KEY "mod_mlr:collecting"

/* After INFLATE and the filters that make content; before DEFLATE, CACHE_SAVE and byte ranges. */
#define FILTER_TYPE ((ap_filter_type)(AP_FTYPE_RESOURCE + 5))

/* Once the client has its answer, a backend may send this much more before it is cut off. */
enum { MAX_DISCARDED = 8 * 1024 * 1024 };

static const char cut_off[] = "the reply was cut off";

typedef enum { EXAMINING, COLLECTING, ABANDONED, ANSWERED } phase_t;

typedef struct {
    response_t response;
    phase_t phase;
    size_t discarded;
    client_watch_t client;
} context_t;

static ap_filter_rec_t *handle;

void filter_log_passing(const request_rec *r, const char *reason)
{
    ap_log_rerror(APLOG_MARK, APLOG_DEBUG, 0, r, "%s is not converted: %s (%s)", r->uri, reason,
                  r->content_type ? r->content_type : "no type");
}

static bool ends_response(apr_bucket_brigade *in)
{
    return !APR_BRIGADE_EMPTY(in) && APR_BUCKET_IS_EOS(APR_BRIGADE_LAST(in));
}

static bool starts_with_error(apr_bucket_brigade *in)
{
    return !APR_BRIGADE_EMPTY(in) && AP_BUCKET_IS_ERROR(APR_BRIGADE_FIRST(in));
}

static void set_phase(ap_filter_t *f, phase_t phase)
{
    context_t *context = f->ctx;
    if (phase == COLLECTING || context->phase == COLLECTING) {
        apr_pool_userdata_setn(phase == COLLECTING ? context : NULL, COLLECTING_KEY, NULL,
                               f->r->pool);
    }
    context->phase = phase;
}

static apr_status_t answer(ap_filter_t *f, apr_bucket_brigade *in, reply_t reply)
{
    const bool has_ended = ends_response(in);
    apr_brigade_cleanup(in);
    set_phase(f, ANSWERED);
    return reply_send(f->r, f->next, reply, !has_ended);
}

static apr_status_t discard(context_t *context, apr_bucket_brigade *in)
{
    apr_off_t length = 0;
    apr_brigade_length(in, 0, &length);
    apr_brigade_cleanup(in);
    context->discarded += length > 0 ? (size_t)length : 0;
    const bool is_useless =
        context->discarded > MAX_DISCARDED || context->response.r->connection->aborted;
    return is_useless ? APR_ECONNABORTED : APR_SUCCESS;
}

/* The error makes the handler drop its backend, as a failed write would. */
static apr_status_t give_up(ap_filter_t *f, apr_bucket_brigade *in)
{
    backend_request_restore(f->r);
    filter_log_passing(f->r, "the client has left");
    set_phase(f, ANSWERED);
    return discard(f->ctx, in);
}

static apr_status_t pass_through(ap_filter_t *f, apr_bucket_brigade *in, const char *reason)
{
    request_rec *r = f->r;
    const response_t *response = &((context_t *)f->ctx)->response;
    backend_request_restore(r);
    filter_log_passing(r, reason);
    const int verdict =
        response->hides_conditions && r->status == HTTP_OK ? ap_meets_conditions(r) : OK;
    if (verdict != OK) {
        return answer(f, in, (reply_t){.status = verdict});
    }
    /* The backend was asked with GET. The client need not wait for a body that it will not get,
     * and mod_http2 would send all of it but the first part. */
    if (r->header_only && response->hides_conditions && !ends_response(in) &&
        !starts_with_error(in)) {
        return answer(f, in, (reply_t){.status = r->status, .keeps_length = true});
    }
    const buffer_t *taken = response->body ? &response->body->raw : NULL;
    if (taken && taken->length > 0) {
        apr_bucket *start =
            apr_bucket_pool_create(taken->data, taken->length, taken->pool, in->bucket_alloc);
        APR_BRIGADE_INSERT_HEAD(in, start);
    }
    set_phase(f, ANSWERED);
    ap_remove_output_filter(f);
    return ap_pass_brigade(f->next, in);
}

static apr_status_t convert(ap_filter_t *f, apr_bucket_brigade *in, const char *transfer_error)
{
    reply_t reply = {0};
    backend_request_restore(f->r);
    const char *reason = response_convert(&((context_t *)f->ctx)->response, transfer_error, &reply);
    return reason ? pass_through(f, in, reason) : answer(f, in, reply);
}

/* The request stays disguised meanwhile: mod_jk stops writing once it sees that it is a HEAD. */
static apr_status_t collect(ap_filter_t *f, apr_bucket_brigade *in)
{
    context_t *context = f->ctx;
    response_t *response = &context->response;
    while (!APR_BRIGADE_EMPTY(in)) {
        if (client_has_left(&context->client, f->r)) {
            return give_up(f, in);
        }
        apr_bucket *bucket = APR_BRIGADE_FIRST(in);
        if (APR_BUCKET_IS_EOS(bucket)) {
            body_buffer_close(response->body);
            return convert(f, in, NULL);
        }
        if (AP_BUCKET_IS_ERROR(bucket) || AP_BUCKET_IS_EOC(bucket)) {
            return convert(f, in, cut_off);
        }
        if (APR_BUCKET_IS_METADATA(bucket)) {
            /* A flush would send the source's headers. */
            apr_bucket_delete(bucket);
            continue;
        }
        if (body_buffer_take(response->body, bucket) != APR_SUCCESS) {
            return convert(f, in, cut_off);
        }
        const char *reason = response_sniff(response);
        if (reason) {
            return pass_through(f, in, reason);
        }
        if (body_buffer_is_full(response->body)) {
            return convert(f, in, NULL);
        }
    }
    return APR_SUCCESS;
}

static apr_status_t examine(ap_filter_t *f, apr_bucket_brigade *in)
{
    request_rec *r = f->r;
    response_t *response = &((context_t *)f->ctx)->response;
    /* mod_proxy reports a backend that never answered with an error bucket alone. */
    const char *reason = starts_with_error(in) && !r->status_line ? "the backend failed"
                                                                  : response_examine(response);
    if (reason) {
        return pass_through(f, in, reason);
    }
    if (response->choice.is_refused) {
        backend_request_restore(r);
        return answer(f, in, reply_not_acceptable(r, request_formats(r)));
    }
    set_phase(f, COLLECTING);
    return collect(f, in);
}

static apr_status_t run_filter(ap_filter_t *f, apr_bucket_brigade *in)
{
    context_t *context = f->ctx;
    /* SetOutputFilter can name any filter, but only filter_add() prepares this one. */
    if (!context) {
        ap_remove_output_filter(f);
        return ap_pass_brigade(f->next, in);
    }
    if (APR_BRIGADE_EMPTY(in)) {
        return APR_SUCCESS;
    }
    switch (context->phase) {
    case EXAMINING:
        return examine(f, in);
    case COLLECTING:
        return collect(f, in);
    case ABANDONED:
        headers_add_vary(f->r);
        return convert(f, in, cut_off);
    default:
        return discard(context, in);
    }
}

void filter_register(void)
{
    handle = ap_register_output_filter("MLR", run_filter, NULL, FILTER_TYPE);
}

void filter_add(request_rec *r, const preferences_t *preferences, choice_t choice)
{
    context_t *context = apr_pcalloc(r->pool, sizeof *context);
    context->response = (response_t){.r = r,
                                     .preferences = *preferences,
                                     .choice = choice,
                                     .hides_conditions = choice.format,
                                     .is_file = choice.format && request_is_for_plain_source(r)};
    context->client.holds_response = true;
    ap_add_output_filter_handle(handle, context, r, r->connection);
}

void filter_add_for_error(request_rec *r)
{
    void *found = NULL;
    apr_pool_userdata_get(&found, COLLECTING_KEY, r->pool);
    context_t *context = found;
    if (context && context->response.r == r) {
        context->phase = ABANDONED;
        ap_add_output_filter_handle(handle, context, r, r->connection);
    }
}
