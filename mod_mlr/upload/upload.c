/* The handler `mlr-convert`. It reads the request's body within the limit, and answers a posted
 * document with its RDF. The form is form.c's. */
#include "upload/upload.h"

#include "http/body_buffer.h"
#include "http/headers.h"
#include "http/link_header.h"
#include "http/reply.h"
#include "http/request.h"
#include "upload/convert.h"
#include "upload/form.h"

#define FORM_TYPE "application/x-www-form-urlencoded"
#define MULTIPART_TYPE "multipart/form-data"

/* Percent-encoding makes up to three bytes of one, and a form has other fields too. */
enum { FORM_GROWTH = 3, FORM_FIELDS = 1024 };

enum { CHUNK_SIZE = 64 * 1024 };

static int refuse_size(request_rec *r)
{
    /* To keep the connection open, httpd would read all the rest of the body. */
    r->connection->keepalive = AP_CONN_CLOSE;
    const mlr_result_t result = mlr_result_too_large(r->pool, config_of(r)->options);
    return reply_error_from_handler(r, HTTP_REQUEST_ENTITY_TOO_LARGE,
                                    reply_error_text(r->pool, &result));
}

static apr_status_t read_piece(request_rec *r, apr_bucket_brigade *in)
{
    return ap_get_brigade(r->input_filters, in, AP_MODE_READBYTES, APR_BLOCK_READ, CHUNK_SIZE);
}

static apr_status_t read_rest(request_rec *r, apr_bucket_brigade *in, body_buffer_t *body)
{
    apr_status_t status = APR_SUCCESS;
    while (status == APR_SUCCESS && !body_buffer_is_full(body)) {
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

static int convert_document(request_rec *r, const buffer_t *text)
{
    if (text->length > mlr_max_document_size(config_of(r)->options)) {
        return refuse_size(r);
    }
    const preferences_t preferences = request_preferences(r);
    const mlr_format_t *format = request_choice(r, &preferences, HTML_FOR_BROWSERS, NULL).format;
    if (!format && preferences.mediatype) {
        return reply_from_handler(r, reply_not_acceptable(r, request_formats(r)));
    }
    /* The client has the source already, so it gets RDF even if it names no format. */
    if (!format) {
        format = negotiate_fallback(request_formats(r));
    }
    mlr_document_t document = {
        .bytes = text->data,
        .length = text->length,
        .charset = media_type_charset(r->pool, apr_table_get(r->headers_in, "Content-Type")),
        .wanted_profiles = negotiate_profiles(r->pool, &preferences),
    };
    const conversion_t conversion = convert_upload(r, &document, format);
    if (conversion.status != HTTP_OK) {
        return reply_error_from_handler(r, conversion.status,
                                        reply_error_text(r->pool, &conversion.result));
    }
    headers_add_vary(r);
    link_header_add(r, &(links_t){.result = &conversion.result});
    return reply_from_handler(
        r, reply_with_output(r, conversion.writer, format, &conversion.result.profiles));
}

/* curl labels whatever it posts as a form, so a form that starts as XML or ZIP is a document. */
static int convert_body(request_rec *r, body_buffer_t *body, bool is_form)
{
    buffer_t *text = body_buffer_text(body);
    const char *type = apr_table_get(r->headers_in, "Content-Type");
    if (strcmp(media_type_essence(r->pool, type), MULTIPART_TYPE) == 0) {
        return form_serve_multipart(r, text, media_type_parameter(r->pool, type, "boundary"));
    }
    if (!is_form || mlr_sniff(r->pool, text->data, text->length) != MLR_NOT_OURS) {
        return convert_document(r, text);
    }
    return form_serve_result(r, buffer_text(text));
}

static int refuse_type(request_rec *r)
{
    return reply_error_from_handler(
        r, HTTP_UNSUPPORTED_MEDIA_TYPE,
        "Post a LOM or MODS document as application/xml, plain or in gzip, or a package as "
        "application/zip.");
}

static int receive_body(request_rec *r, bool is_form)
{
    size_t limit = mlr_max_document_size(config_of(r)->options);
    if (is_form) {
        limit = limit * FORM_GROWTH + FORM_FIELDS;
    }
    apr_bucket_brigade *in = apr_brigade_create(r->pool, r->connection->bucket_alloc);
    /* The first read comes before the look at Content-Encoding, since mod_deflate's input filter
     * removes that header then, if it inflates the body itself. */
    apr_status_t status = read_piece(r, in);
    body_buffer_t *body =
        body_buffer_open(r->pool, apr_table_get(r->headers_in, "Content-Encoding"), limit);
    if (body && status == APR_SUCCESS) {
        status = read_rest(r, in, body);
    }
    if (status != APR_SUCCESS) {
        return ap_map_http_request_error(status, HTTP_BAD_REQUEST);
    }
    if (!body) {
        return refuse_type(r);
    }
    if (body->error) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        apr_pstrcat(r->pool, "line 1: ", body->error, NULL));
    }
    if (body_buffer_is_full(body)) {
        return refuse_size(r);
    }
    return convert_body(r, body, is_form);
}

static int receive(request_rec *r)
{
    const char *type = media_type_essence(r->pool, apr_table_get(r->headers_in, "Content-Type"));
    const bool is_form = text_is_one_of(type, FORM_TYPE " " MULTIPART_TYPE);
    /* Most clients know no type for a Common Cartridge. */
    if (strcmp(type, "application/octet-stream") == 0 &&
        !source_types_hold(&config_of(r)->source_types, type)) {
        type = ZIP_TYPE;
    }
    if (!is_form && !source_types_hold_with_packages(&config_of(r)->source_types, type)) {
        return refuse_type(r);
    }
    return receive_body(r, is_form);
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
