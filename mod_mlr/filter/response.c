#include "filter/response.h"

#include "http/headers.h"
#include "http/link_header.h"
#include "publish/publish.h"

/* An oversized OAI-PMH page is read this much further, since its token stands at its end. */
enum { TOKEN_REACH = 8 * 1024 * 1024 };

static const char *choose(response_t *response, html_rule_t html_rule)
{
    response->choice =
        request_choice(response->r, &response->preferences, html_rule, response->source_type);
    return response->choice.format || response->choice.is_refused ? NULL : response->choice.reason;
}

static const char *open_body(response_t *response)
{
    request_rec *r = response->r;
    const char *coding = headers_get(r, "Content-Encoding");
    response->charset = media_type_charset(r->pool, r->content_type);
    response->body = body_buffer_open(r->pool, coding ? coding : r->content_encoding,
                                      mlr_max_document_size(config_of(r)->options));
    return response->body ? NULL : "its Content-Encoding is neither gzip nor deflate";
}

const char *response_examine(response_t *response)
{
    request_rec *r = response->r;
    const char *type = response->source_type = media_type_essence(r->pool, r->content_type);
    const bool is_source = source_types_hold(&config_of(r)->source_types, type);
    /* A backend's 304 names no type. */
    if (r->status == HTTP_NOT_MODIFIED ||
        (is_source && (r->status == HTTP_OK || r->status == HTTP_PARTIAL_CONTENT))) {
        headers_add_vary(r);
    }
    if (!is_source) {
        return "its type is not among MLRSourceTypes";
    }
    if (r->status != HTTP_OK) {
        return "its status is not 200";
    }
    /* A client that plainly wants the source has been told apart before the handler ran. */
    const char *reason = response->choice.format || response->choice.is_refused
                             ? choose(response, HTML_FOR_BROWSERS)
                             : response->choice.reason;
    if (reason) {
        return reason;
    }
    if (strcmp(type, "application/rdf+xml") == 0) {
        return "it is RDF already";
    }
    return response->choice.is_refused ? NULL : open_body(response);
}

const char *response_sniff(response_t *response)
{
    if (response->start != MLR_UNDECIDED) {
        return NULL;
    }
    const buffer_t *text = body_buffer_text(response->body);
    response->start = mlr_sniff(text->pool, text->data, text->length);
    if (response->start == MLR_OAI_PMH) {
        response->body->limit += TOKEN_REACH;
        return choose(response, HTML_BY_ARGUMENT_ONLY);
    }
    return response->start == MLR_NOT_OURS ? "it does not start as XML, or is HTML" : NULL;
}

static void log_note(void *baton, const mlr_note_t *note)
{
    const request_rec *r = baton;
    ap_log_rerror(APLOG_MARK, APLOG_INFO, 0, r, "%s:%d: %s", r->uri, note->line, note->message);
}

static mlr_document_t document_of(const response_t *response)
{
    request_rec *r = response->r;
    const buffer_t *text = body_buffer_text(response->body);
    return (mlr_document_t){
        .url = request_document_url(r, response->is_file),
        .bytes = text->data,
        .length = text->length,
        .charset = response->charset,
        .catalog = response->is_file ? publish_catalog_of(r) : NULL,
        .options = config_of(r)->options,
        .wanted_profiles = negotiate_profiles(r->pool, &response->preferences),
        .notes = {APLOGrinfo(r) ? log_note : NULL, r},
    };
}

static reply_t failure(const response_t *response, const mlr_result_t *result)
{
    request_rec *r = response->r;
    const char *error = reply_error_text(r->pool, result);
    const bool is_ours = response->is_file || result->status == MLR_UNWRITABLE;
    ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, r, "cannot convert %s: %s",
                  request_first(r)->unparsed_uri, error);
    link_header_add(r, &(links_t){.next = link_to_next_page(r, response->choice.format, result)});
    return reply_with_error(
        r, is_ours ? HTTP_INTERNAL_SERVER_ERROR : HTTP_BAD_GATEWAY,
        apr_pstrcat(r->pool, "The document cannot be converted: ", error, NULL));
}

static reply_t success(const response_t *response, const char *url, const mlr_writer_t *writer,
                       const mlr_result_t *result)
{
    request_rec *r = response->r;
    const mlr_format_t *format = response->choice.format;
    const links_t links = {link_to_next_page(r, format, result), result, url, format,
                           response->source_type};
    link_header_add(r, &links);
    /* mod_cache files it under the rewritten URL, where others would get this client's IRIs. */
    r->no_cache |= strchr(url, '?') && !request_keeps_query(r);
    return reply_with_output(r, writer, format, &result->profiles);
}

/* What did not arrive whole is never published, however well its start converts. */
static void mark_incomplete(mlr_result_t *result, const buffer_t *text, const char *cause)
{
    result->status = MLR_MALFORMED;
    result->detail = cause;
    result->line = 1;
    for (size_t i = 0; i < text->length; i++) {
        result->line += text->data[i] == '\n';
    }
}

const char *response_convert(response_t *response, const char *transfer_error, reply_t *reply)
{
    request_rec *r = response->r;
    body_buffer_t *body = response->body;
    const mlr_document_t document = document_of(response);
    if (!document.url) {
        return "its URL is no IRI: it is too long, or its host is malformed";
    }
    mlr_writer_t *writer = mlr_writer_new(r->pool, response->choice.format);
    mlr_result_t result = mlr_convert_whole(writer, &document, body->pool);
    if (!mlr_result_has_records(&result) && !transfer_error) {
        return result.status == MLR_UNREADABLE
                   ? apr_pstrcat(r->pool, "no record began before ",
                                 reply_error_text(r->pool, &result), NULL)
                   : "it holds no record that one of MLRProfiles fits";
    }
    if (transfer_error || (body->error && result.status != MLR_TOO_LARGE)) {
        mark_incomplete(&result, body_buffer_text(body),
                        transfer_error ? transfer_error : body->error);
    }
    *reply = result.status == MLR_OK ? success(response, document.url, writer, &result)
                                     : failure(response, &result);
    if (!reply->measured) {
        apr_pool_destroy(body->pool);
    }
    response->body = NULL;
    return NULL;
}
