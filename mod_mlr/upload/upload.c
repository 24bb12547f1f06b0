/* The handler `mlr-convert`. It reads the request's body within the limit, and answers a posted
 * document with its RDF. The form is form.c's. */
#include "upload/upload.h"

#include "access/request.h"
#include "limits/body_buffer.h"
#include "limits/long_work.h"
#include "reply/headers.h"
#include "reply/link_header.h"
#include "reply/reply.h"
#include "upload/convert.h"
#include "upload/form.h"
#include "upload/spool.h"

#define MULTIPART_TYPE "multipart/form-data"

/* Percent-encoding makes up to three bytes of one, and a form has other fields too. */
enum { FORM_GROWTH = 3, FORM_FIELDS = 1024 };

enum { CHUNK_SIZE = 64 * 1024, MEGABYTE = 1024 * 1024 };

static int refuse_size(request_rec *r, const char *message)
{
    /* To keep the connection open, httpd would read all the rest of the body. */
    r->connection->keepalive = AP_CONN_CLOSE;
    return reply_error_from_handler(r, HTTP_REQUEST_ENTITY_TOO_LARGE, message);
}

static int refuse_document(request_rec *r)
{
    const mlr_result_t result = mlr_result_too_large(r->pool, convert_options(r));
    return refuse_size(r, reply_error_text(r->pool, &result));
}

static int refuse_package(request_rec *r)
{
    return refuse_size(r, apr_psprintf(r->pool,
                                       "line 1: the upload is larger than the limit of "
                                       "%" APR_SIZE_T_FMT " MB for a package",
                                       convert_largest_package(r) / MEGABYTE));
}

/* -1 if the request does not state it. */
static apr_off_t stated_length(const request_rec *r)
{
    const char *header = apr_table_get(r->headers_in, "Content-Length");
    apr_off_t length = 0;
    return header && ap_parse_strict_length(&length, header) ? length : -1;
}

static apr_status_t read_piece(request_rec *r, apr_bucket_brigade *in)
{
    return ap_get_brigade(r->input_filters, in, AP_MODE_READBYTES, APR_BLOCK_READ, CHUNK_SIZE);
}

static apr_status_t read_rest(request_rec *r, apr_bucket_brigade *in, const spool_t *spool,
                              size_t spool_limit)
{
    body_buffer_t *body = spool->body;
    apr_status_t status = APR_SUCCESS;
    while (status == APR_SUCCESS && !body_buffer_is_full(body) &&
           !spool_is_full(spool, spool_limit)) {
        if (APR_BRIGADE_EMPTY(in)) {
            status = read_piece(r, in);
        } else if (APR_BUCKET_IS_EOS(APR_BRIGADE_FIRST(in))) {
            body_buffer_close(body);
            break;
        } else {
            status = body_buffer_take(body, APR_BRIGADE_FIRST(in));
        }
    }
    apr_brigade_cleanup(in);
    return status;
}

static int convert_document(request_rec *r, mlr_document_t document)
{
    const preferences_t preferences = request_preferences(r);
    const mlr_format_t *format = request_choice(r, &preferences, HTML_FOR_BROWSERS, NULL).format;
    if (!format && preferences.mediatype) {
        return reply_from_handler(r, reply_not_acceptable(r, request_formats(r)));
    }
    /* The client has the source already, so it gets RDF even if it names no format. */
    if (!format) {
        format = negotiate_fallback(request_formats(r));
    }
    document.charset = media_type_charset(r->pool, apr_table_get(r->headers_in, "Content-Type"));
    document.wanted_profiles = negotiate_profiles(r->pool, &preferences);
    const conversion_t conversion = convert_upload(r, document, format, NULL);
    if (conversion.status != HTTP_OK) {
        return reply_error_from_handler(r, conversion.status, conversion.error);
    }
    headers_add_vary(r);
    link_header_add(r, &(links_t){.result = &(mlr_result_t){.profiles = conversion.profiles}});
    return reply_from_handler(
        r, reply_with_output(r, conversion.writer, format, &conversion.profiles));
}

static int convert_body(request_rec *r, const spool_t *spool)
{
    if (spool->is_multipart) {
        const char *type = apr_table_get(r->headers_in, "Content-Type");
        multipart_t fields = {.pool = r->pool, .file = spool->file, .length = spool->length};
        multipart_find_fields(&fields, media_type_parameter(r->pool, type, "boundary"));
        return form_serve_multipart(r, &fields);
    }
    if (spool->file) {
        return convert_document(r, (mlr_document_t){.file = spool->file, .length = spool->length});
    }
    /* curl labels whatever it posts as a form, so a form that starts as XML is a document. */
    buffer_t *text = body_buffer_text(spool->body);
    if (text_equals(request_posted_type(r), FORM_TYPE) && spool->start == MLR_NOT_OURS) {
        return form_serve_result(r, buffer_text(text));
    }
    return convert_document(r, (mlr_document_t){.bytes = text->data, .length = text->length});
}

static int refuse_type(request_rec *r)
{
    return reply_error_from_handler(
        r, HTTP_UNSUPPORTED_MEDIA_TYPE,
        "Post a LOM, MODS or Dublin Core document as application/xml, plain or in gzip, or a package as "
        "application/zip.");
}

static int answer_body(request_rec *r, const spool_t *spool, size_t spool_limit)
{
    if (spool->status != APR_SUCCESS) {
        return spool_fail(r, spool->status);
    }
    if (spool_is_full(spool, spool_limit)) {
        return refuse_package(r);
    }
    if (spool->body->error) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        apr_pstrcat(r->pool, "line 1: ", spool->body->error, NULL));
    }
    if (body_buffer_is_full(spool->body)) {
        return refuse_document(r);
    }
    const int status = convert_body(r, spool);
    apr_pool_destroy(spool->body->pool);
    return status;
}

static int receive_body(request_rec *r)
{
    const bool is_multipart = text_equals(request_posted_type(r), MULTIPART_TYPE);
    size_t limit = mlr_max_document_size(convert_options(r));
    const size_t spool_limit =
        convert_largest_package(r) + (is_multipart ? limit + FORM_FIELDS : 0);
    if (text_equals(request_posted_type(r), FORM_TYPE)) {
        limit = limit * FORM_GROWTH + FORM_FIELDS;
    } else if (stated_length(r) > (apr_off_t)spool_limit) {
        return refuse_package(r);
    }
    apr_bucket_brigade *in = apr_brigade_create(r->pool, r->connection->bucket_alloc);
    /* The first read comes before the look at Content-Encoding, since mod_deflate's input filter
     * removes that header then, if it inflates the body itself. */
    apr_status_t status = read_piece(r, in);
    body_buffer_t *body =
        body_buffer_open(r->pool, apr_table_get(r->headers_in, "Content-Encoding"), limit);
    spool_t spool = {0};
    if (body && status == APR_SUCCESS) {
        spool_attach(&spool, body, is_multipart);
        status = read_rest(r, in, &spool, spool_limit);
    }
    if (status != APR_SUCCESS) {
        return ap_map_http_request_error(status, HTTP_BAD_REQUEST);
    }
    if (!body) {
        return refuse_type(r);
    }
    return answer_body(r, &spool, spool_limit);
}

static int receive(request_rec *r)
{
    const char *type = request_posted_type(r);
    const bool is_form = text_is_one_of(type, FORM_TYPE " " MULTIPART_TYPE);
    /* Most clients know no type for a Common Cartridge. */
    if (strcmp(type, "application/octet-stream") == 0 &&
        !source_types_hold(&config_of(r)->source_types, type)) {
        type = ZIP_TYPE;
    }
    if (!is_form && !source_types_hold_with_packages(&config_of(r)->source_types, type)) {
        return refuse_type(r);
    }
    /* A large body keeps its worker, and its room on the disk, for as long as it takes to come.
     * A compressed one may be large whatever length it states. */
    const apr_off_t length = stated_length(r);
    if (length < 0 || length > USUAL_UPLOAD_SIZE ||
        apr_table_get(r->headers_in, "Content-Encoding")) {
        return long_work_run(r, receive_body);
    }
    return receive_body(r);
}

static int serve_upload(request_rec *r)
{
    if (!has_handler(r, CONVERT_HANDLER)) {
        return DECLINED;
    }
    if (request_has_long_host(r)) {
        return reply_from_handler(r, reply_long_host(r));
    }
    ap_allow_standard_methods(r, REPLACE_ALLOW, M_GET, M_POST, M_OPTIONS, -1);
    switch (r->method_number) {
    case M_GET:
        return form_serve_empty(r);
    case M_POST:
        return receive(r);
    case M_OPTIONS:
        /* httpd's own handler answers it, with the methods just set. */
        return DECLINED;
    default:
        return HTTP_METHOD_NOT_ALLOWED;
    }
}

void upload_register(void)
{
    ap_hook_handler(serve_upload, NULL, NULL, APR_HOOK_MIDDLE);
}
