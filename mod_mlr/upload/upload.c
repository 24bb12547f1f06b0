#include "upload/upload.h"

#include "http/body_buffer.h"
#include "http/headers.h"
#include "http/link_header.h"
#include "http/query.h"
#include "http/reply.h"
#include "http/request.h"

#define FORM_TYPE "application/x-www-form-urlencoded"

/* Percent-encoding makes up to three bytes of one, and a form has other fields too. */
enum { FORM_GROWTH = 3, FORM_FIELDS = 1024, CHUNK_SIZE = 64 * 1024 };
enum { MAX_NOTES_SHOWN = 1000, MAX_OUTPUT_SHOWN = 150 * 1000 };

typedef struct {
    mlr_writer_t *writer;
    mlr_result_t result;
    int status;
} outcome_t;

static int refuse(request_rec *r, int status, const char *message)
{
    return reply_from_handler(r, reply_with_error(r, status, message));
}

static int refuse_size(request_rec *r)
{
    /* Or httpd would read all the rest, to keep the connection. */
    r->connection->keepalive = AP_CONN_CLOSE;
    const mlr_result_t result = mlr_result_too_large(r->pool, config_of(r)->options);
    return refuse(r, HTTP_REQUEST_ENTITY_TOO_LARGE, reply_error_text(r->pool, &result));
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

/* A posted document has no address, so it is named by its content. */
static outcome_t convert(request_rec *r, mlr_document_t *document, const mlr_format_t *format)
{
    static const int statuses[] = {
        [MLR_OK] = HTTP_OK,
        [MLR_NO_RECORD] = HTTP_BAD_REQUEST,
        [MLR_UNREADABLE] = HTTP_BAD_REQUEST,
        [MLR_MALFORMED] = HTTP_BAD_REQUEST,
        [MLR_TOO_LARGE] = HTTP_REQUEST_ENTITY_TOO_LARGE,
        [MLR_OVER_BUDGET] = HTTP_REQUEST_ENTITY_TOO_LARGE,
        [MLR_UNWRITABLE] = HTTP_INTERNAL_SERVER_ERROR,
    };
    document->url = mlr_url_of_content(r->pool, document);
    document->options = config_of(r)->options;
    outcome_t outcome = {.writer = mlr_writer_new(r->pool, format)};
    outcome.result = mlr_convert_whole(outcome.writer, document, r->pool);
    outcome.status = statuses[outcome.result.status];
    return outcome;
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
    format = format ? format : negotiate_fallback(request_formats(r));
    mlr_document_t document = {
        .bytes = text->data,
        .length = text->length,
        .charset = media_type_charset(r->pool, apr_table_get(r->headers_in, "Content-Type")),
        .wanted_profiles = negotiate_profiles(r->pool, &preferences),
    };
    const outcome_t outcome = convert(r, &document, format);
    if (outcome.status != HTTP_OK) {
        return refuse(r, outcome.status, reply_error_text(r->pool, &outcome.result));
    }
    headers_add_vary(r);
    link_header_add(r, &(links_t){.result = &outcome.result});
    return reply_from_handler(
        r, reply_with_output(r, outcome.writer, format, &outcome.result.profiles));
}

static int send_form(request_rec *r, int status, mlr_form_t *form)
{
    form->options = config_of(r)->options;
    const char *page = mlr_form_page(r->pool, form);
    if (!page) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    headers_set_representation(r, mlr_format_named("html")->content_type);
    return reply_from_handler(r, (reply_t){.status = status, .body = page, .length = strlen(page)});
}

typedef struct {
    apr_pool_t *pool;
    mlr_form_t *form;
} shown_notes_t;

static void show_note(void *baton, const mlr_note_t *note)
{
    const shown_notes_t *shown = baton;
    if (shown->form->notes.count < MAX_NOTES_SHOWN) {
        LIST_ADD(shown->pool, &shown->form->notes,
                 apr_psprintf(shown->pool, "line %d: %s", note->line, note->message));
    } else if (shown->form->notes.count == MAX_NOTES_SHOWN) {
        LIST_ADD(shown->pool, &shown->form->notes,
                 "There are more: mlr-convert --report counts them.");
    }
}

/* Escaping makes up to six bytes of one, so a page of all the output could pass the budget. */
static void show_output(apr_pool_t *pool, mlr_form_t *form, const mlr_writer_t *writer)
{
    const char *output = mlr_writer_output(writer);
    size_t length = 0;
    if (output && mlr_writer_length(writer) <= MAX_OUTPUT_SHOWN) {
        length = mlr_writer_length(writer);
    } else if (output) {
        const char *last_break = memrchr(output, '\n', MAX_OUTPUT_SHOWN);
        length = last_break ? (size_t)(last_break - output) : 0;
    }
    form->output = length > 0 ? apr_pstrmemdup(pool, output, length) : "";
    form->is_output_cut = length < mlr_writer_length(writer);
}

static int convert_form(request_rec *r, const char *fields, const char *record)
{
    apr_pool_t *pool = r->pool;
    const preferences_t preferences = {.mediatype = query_form_value(pool, fields, "format"),
                                       .accept_profile = query_form_value(pool, fields, "profile")};
    const mlr_format_t *format =
        request_choice(r, &preferences, HTML_BY_ARGUMENT_ONLY, NULL).format;
    mlr_form_t form = {.record = record,
                       .format = format ? format : negotiate_fallback(request_formats(r))};
    /* A browser sends the text in the page's encoding, whatever its declaration says. */
    mlr_document_t document = {
        .bytes = record,
        .length = strlen(record),
        .charset = "UTF-8",
        .wanted_profiles = negotiate_profiles(pool, &preferences),
        .notes = {show_note, &(shown_notes_t){pool, &form}},
    };
    form.profile = LIST_FIRST(&document.wanted_profiles);
    const outcome_t outcome = convert(r, &document, form.format);
    if (outcome.status == HTTP_OK) {
        show_output(pool, &form, outcome.writer);
    } else {
        form.error = reply_error_text(pool, &outcome.result);
    }
    return send_form(r, outcome.status, &form);
}

/* curl labels whatever it posts as a form, so a form that starts as XML is a document. */
static int convert_body(request_rec *r, body_buffer_t *body, bool is_form)
{
    buffer_t *text = body_buffer_text(body);
    if (!is_form || mlr_sniff(r->pool, text->data, text->length) != MLR_NOT_OURS) {
        return convert_document(r, text);
    }
    const char *record = query_form_value(r->pool, buffer_text(text), "record");
    return record ? convert_form(r, buffer_text(text), record)
                  : refuse(r, HTTP_BAD_REQUEST,
                           "line 1: neither XML, nor a form with the field 'record'");
}

static int refuse_type(request_rec *r)
{
    return refuse(r, HTTP_UNSUPPORTED_MEDIA_TYPE,
                  "Post a LOM or MODS document as application/xml, plain or in gzip.");
}

static int receive_body(request_rec *r, bool is_form)
{
    const size_t size = mlr_max_document_size(config_of(r)->options);
    apr_bucket_brigade *in = apr_brigade_create(r->pool, r->connection->bucket_alloc);
    /* mod_deflate's input filter takes Content-Encoding away at the first read. */
    apr_status_t status = read_piece(r, in);
    body_buffer_t *body =
        body_buffer_open(r->pool, apr_table_get(r->headers_in, "Content-Encoding"),
                         is_form ? size * FORM_GROWTH + FORM_FIELDS : size);
    status = body && status == APR_SUCCESS ? read_rest(r, in, body) : status;
    if (status != APR_SUCCESS) {
        return ap_map_http_request_error(status, HTTP_BAD_REQUEST);
    }
    if (!body) {
        return refuse_type(r);
    }
    if (body->error) {
        return refuse(r, HTTP_BAD_REQUEST, apr_pstrcat(r->pool, "line 1: ", body->error, NULL));
    }
    return body_buffer_is_full(body) ? refuse_size(r) : convert_body(r, body, is_form);
}

static int receive(request_rec *r)
{
    const char *type = media_type_essence(r->pool, apr_table_get(r->headers_in, "Content-Type"));
    const bool is_form = strcmp(type, FORM_TYPE) == 0;
    return is_form || source_types_hold(&config_of(r)->source_types, type)
               ? receive_body(r, is_form)
               : refuse_type(r);
}

static int serve(request_rec *r)
{
    if (!has_handler(r, CONVERT_HANDLER)) {
        return DECLINED;
    }
    ap_allow_standard_methods(r, REPLACE_ALLOW, M_GET, M_POST, M_OPTIONS, -1);
    switch (r->method_number) {
    case M_GET:
        return send_form(r, HTTP_OK, &(mlr_form_t){0});
    case M_POST:
        return receive(r);
    default:
        return r->method_number == M_OPTIONS ? DECLINED : HTTP_METHOD_NOT_ALLOWED;
    }
}

void upload_register(void)
{
    ap_hook_handler(serve, NULL, NULL, APR_HOOK_MIDDLE);
}
