/* The responses that the module makes itself, in the filter and the handlers alike. */
#ifndef MOD_MLR_REPLY_H
#define MOD_MLR_REPLY_H

#include "config/module.h"

typedef struct {
    int status;
    const char *body; /* lives in the request's pool */
    size_t length;
    apr_file_t *file;  /* in place of the body; it too lives in that pool */
    bool keeps_length; /* it answers HEAD for a body that is not ours */
} reply_t;

/* Each of these sets the headers, and returns what is to be sent. */

/* A finished writer's output, or the 304 or 412 that the request's conditions call for. */
reply_t reply_with_output(request_rec *r, const mlr_writer_t *writer, const mlr_format_t *format,
                          const mlr_profile_list_t *profiles);

/* A whole page that no writer has made. */
reply_t reply_with_page(request_rec *r, int status, const char *page);

/* A message which no cache keeps: a page for a browser, and text/plain for other clients. */
reply_t reply_with_error(request_rec *r, int status, const char *message);

/* The same, with links for the page to offer. It fills in the visitor and the form. */
reply_t reply_with_failure(request_rec *r, mlr_error_t error);

/* The 400 for request_has_long_host(). It is never a page, whose links would repeat the host. */
reply_t reply_long_host(request_rec *r);

/* A 406 that lists the formats. */
reply_t reply_not_acceptable(request_rec *r, const mlr_format_t *const *formats);

/* "line 12: cause", or in a package "imsmanifest.xml, line 12: cause" */
const char *reply_error_text(apr_pool_t *pool, const mlr_result_t *result);

/* Sets the request note `mlr`, for LogFormat. */
void reply_note(request_rec *r, const mlr_format_t *format, const mlr_profile_list_t *profiles);

/* Sets the status, and sends the body and the end of the response. `flushes` is for a handler
 * that will not return at once. */
apr_status_t reply_send(request_rec *r, ap_filter_t *next, reply_t reply, bool flushes);

/* The same from a handler. Returns what the handler is to return. */
int reply_from_handler(request_rec *r, reply_t reply);

/* Sends reply_with_error() from a handler. */
int reply_error_from_handler(request_rec *r, int status, const char *message);

/* The same for a browser, unless the operator has an ErrorDocument. Otherwise it returns the
 * status, for httpd to answer. The message may be NULL. */
int reply_status_from_handler(request_rec *r, int status, const char *message);

/* A body that is sent while it is being made. */
typedef struct {
    ap_filter_t *next;
    apr_bucket_brigade *out;
    bool has_begun;
} reply_stream_t;

/* One for a handler. */
reply_stream_t reply_stream(request_rec *r);

/* An mlr_sink_t for a reply_stream_t. It waits until the client has taken the piece, so that
 * memory stays flat. */
bool reply_send_piece(void *stream, const char *bytes, size_t length);

/* Ends a response that has begun, so that the client can tell that it is incomplete. Returns what
 * the handler is to return. */
int reply_break_off(request_rec *r);

#endif
