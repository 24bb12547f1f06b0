/* The output filter: it moves the buckets, while response.c decides what they are.
 *
 * It starts in EXAMINING, and looks at the status and the headers when the first brigade comes. If
 * RDF may be made, it goes on to COLLECTING, and holds the body back until that ends, passes the
 * limit, or proves to be none of ours. From either phase it may pass the response through, with
 * what it has held, and leave the chain. Or it sends a reply of its own, and in ANSWERED discards
 * whatever the handler still writes. ABANDONED means that the handler returned an error during
 * COLLECTING: httpd then drops the filter, and it is added again to replace the error page. */
#include "filter/filter.h"

#include "filter/backend_request.h"
#include "filter/response.h"
#include "reply/headers.h"

/* In the request's pool: the context during COLLECTING, for filter_add_for_error() to find. */
#define COLLECTING_KEY "mod_mlr:collecting"

/* After INFLATE and the filters that make content; before DEFLATE, CACHE_SAVE and byte ranges. */
#define FILTER_TYPE ((ap_filter_type)(AP_FTYPE_RESOURCE + 5))

/* Once the client has its answer, a backend may send this much more before it is cut off. */
enum { MAX_DISCARDED = 8 * 1024 * 1024 };

static const char cut_off_error[] = "the reply was cut off";

typedef enum { EXAMINING, COLLECTING, ABANDONED, ANSWERED } phase_t;

typedef struct {
    response_t response;
    phase_t phase;
    size_t discarded; /* bytes, in ANSWERED */
} context_t;

static ap_filter_rec_t *handle;

void filter_log_passing(const request_rec *r, const char *reason)
{
    const char *type = r->content_type;
    if (!type) {
        type = "no type";
    }
    ap_log_rerror(APLOG_MARK, APLOG_DEBUG, 0, r, MLRLOGNO(0001) "%s is not converted: %s (%s)",
                  r->uri, reason, type);
}

static response_t *response_of(const ap_filter_t *f)
{
    context_t *context = f->ctx;
    return &context->response;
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
    if (phase == COLLECTING) {
        apr_pool_userdata_setn(context, COLLECTING_KEY, NULL, f->r->pool);
    } else if (context->phase == COLLECTING) {
        apr_pool_userdata_setn(NULL, COLLECTING_KEY, NULL, f->r->pool);
    }
    context->phase = phase;
}

/* Sends a reply in place of the response. If the handler has more to write, the reply is flushed,
 * so that the client does not wait for that. */
static apr_status_t answer(ap_filter_t *f, apr_bucket_brigade *in, reply_t reply)
{
    const bool has_ended = ends_response(in);
    apr_brigade_cleanup(in);
    set_phase(f, ANSWERED);
    return reply_send(f->r, f->next, reply, !has_ended);
}

/* A backend that is read to its end can keep its connection, so a modest rest is taken. */
static apr_status_t discard(context_t *context, apr_bucket_brigade *in)
{
    apr_off_t length = 0;
    apr_brigade_length(in, 0, &length);
    apr_brigade_cleanup(in);
    /* The length is -1 if a bucket does not know its own. */
    if (length > 0) {
        context->discarded += (size_t)length;
    }
    if (context->discarded > MAX_DISCARDED || context->response.r->connection->aborted) {
        return APR_ECONNABORTED;
    }
    return APR_SUCCESS;
}

/* For a client that has left. The error makes the handler drop its backend, as a failed write
 * would. */
static apr_status_t give_up(ap_filter_t *f, apr_bucket_brigade *in)
{
    backend_request_restore(f->r);
    filter_log_passing(f->r, "the client has left");
    set_phase(f, ANSWERED);
    return discard(f->ctx, in);
}

/* Lets the source go to the client, as if the module had not been there. */
static apr_status_t pass_through(ap_filter_t *f, apr_bucket_brigade *in, const char *reason)
{
    request_rec *r = f->r;
    const response_t *response = response_of(f);
    backend_request_restore(r);
    filter_log_passing(r, reason);
    /* The handler never saw the client's conditions, so they are evaluated here. */
    if (response->hides_conditions && r->status == HTTP_OK) {
        const int status = ap_meets_conditions(r);
        if (status != OK) {
            return answer(f, in, (reply_t){.status = status});
        }
    }
    /* The backend was asked with GET. The client need not wait for a body that it will not get,
     * and mod_http2 would send all of it but the first part. */
    if (r->header_only && response->hides_conditions && !ends_response(in) &&
        !starts_with_error(in)) {
        return answer(f, in, (reply_t){.status = r->status, .keeps_length = true});
    }
    /* What has been held back goes first. */
    if (response->body && response->body->raw.length > 0) {
        const buffer_t *taken = &response->body->raw;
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
    const char *reason = response_convert(response_of(f), transfer_error, &reply);
    if (reason) {
        return pass_through(f, in, reason);
    }
    return answer(f, in, reply);
}

/* Takes a brigade into the body buffer. The request is not restored meanwhile, since mod_jk stops
 * writing once it sees that it is a HEAD. */
static apr_status_t collect(ap_filter_t *f, apr_bucket_brigade *in)
{
    context_t *context = f->ctx;
    response_t *response = &context->response;
    while (!APR_BRIGADE_EMPTY(in)) {
        if (f->r->connection->aborted) {
            return give_up(f, in);
        }
        apr_bucket *bucket = APR_BRIGADE_FIRST(in);
        if (APR_BUCKET_IS_EOS(bucket)) {
            body_buffer_close(response->body);
            return convert(f, in, NULL);
        }
        /* With these, mod_proxy reports a backend that broke off. */
        if (AP_BUCKET_IS_ERROR(bucket) || AP_BUCKET_IS_EOC(bucket)) {
            return convert(f, in, cut_off_error);
        }
        if (APR_BUCKET_IS_METADATA(bucket)) {
            /* A flush would send the source's headers. */
            apr_bucket_delete(bucket);
            continue;
        }
        if (body_buffer_take(response->body, bucket) != APR_SUCCESS) {
            return convert(f, in, cut_off_error);
        }
        const char *reason = response_sniff(response);
        if (reason) {
            return pass_through(f, in, reason);
        }
        if (body_buffer_is_full(response->body) || response_is_read_in_place(response)) {
            return convert(f, in, NULL);
        }
    }
    return APR_SUCCESS;
}

/* Notes the file, if the brigade is a whole response that holds one file from its start. */
static void find_file(response_t *response, apr_bucket_brigade *in)
{
    apr_file_t *file = NULL;
    size_t length = 0;
    if (!ends_response(in)) {
        return;
    }
    for (apr_bucket *bucket = APR_BRIGADE_FIRST(in); !APR_BUCKET_IS_EOS(bucket);
         bucket = APR_BUCKET_NEXT(bucket)) {
        const apr_bucket_file *data = bucket->data;
        if (!APR_BUCKET_IS_FILE(bucket) || bucket->start != (apr_off_t)length ||
            (file && data->fd != file)) {
            return;
        }
        file = data->fd;
        length += bucket->length;
    }
    response->file = file;
    response->file_length = length;
}

static apr_status_t examine(ap_filter_t *f, apr_bucket_brigade *in)
{
    request_rec *r = f->r;
    response_t *response = response_of(f);
    /* mod_proxy reports a backend that never answered with an error bucket alone. */
    if (starts_with_error(in) && !r->status_line) {
        return pass_through(f, in, "the backend failed");
    }
    const char *reason = response_examine(response);
    if (reason) {
        return pass_through(f, in, reason);
    }
    if (response->choice.is_refused) {
        backend_request_restore(r);
        return answer(f, in, reply_not_acceptable(r, request_formats(r)));
    }
    if (request_has_long_host(r)) {
        backend_request_restore(r);
        return answer(f, in, reply_long_host(r));
    }
    find_file(response, in);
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
        return convert(f, in, cut_off_error);
    case ANSWERED:
        break;
    }
    return discard(context, in);
}

void filter_register(void)
{
    handle = ap_register_output_filter("MLR", run_filter, NULL, FILTER_TYPE);
}

void filter_add(request_rec *r, const preferences_t *preferences, choice_t choice)
{
    context_t *context = apr_pcalloc(r->pool, sizeof *context);
    context->response = (response_t){
        .r = r,
        .preferences = *preferences,
        .choice = choice,
        .hides_conditions = choice.format != NULL,
        .is_file = choice.format && request_is_for_plain_source(r),
    };
    ap_add_output_filter_handle(handle, context, r, r->connection);
}

void filter_add_for_error(request_rec *r)
{
    void *found = NULL;
    apr_pool_userdata_get(&found, COLLECTING_KEY, r->pool);
    context_t *context = found;
    /* An internal redirect shares its pool with the request before it. */
    if (context && context->response.r == r) {
        context->phase = ABANDONED;
        ap_add_output_filter_handle(handle, context, r, r->connection);
    }
}
