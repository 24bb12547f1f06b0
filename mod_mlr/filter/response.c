/* Decides about a response in three steps: by its headers, by its first bytes, and by converting
 * it. */
#include "filter/response.h"

#include "access/lookup.h"
#include "filter/get_record.h"
#include "http/query.h"
#include "limits/memory.h"
#include "reply/headers.h"
#include "reply/link_header.h"
#include "reply/visitor.h"

/* An oversized OAI-PMH page is read this much further, since its token stands at its end. */
enum { TOKEN_REACH = 8 * 1024 * 1024 };

enum { LONGEST_USUAL_URL = 300 };

/* Negotiates again, now that the response's own type can compete. */
static const char *choose(response_t *response, html_rule_t html_rule)
{
    response->choice =
        request_choice(response->r, &response->preferences, html_rule, response->source_type);
    if (choice_is_source(&response->choice)) {
        return response->choice.reason;
    }
    return NULL;
}

static bool names_record(const response_t *response)
{
    return request_argument(response->r, MLR_RECORD_ARGUMENT);
}

/* For a document that a browser has a use for as it is, unless it asks for one of its records. */
static const char *choose_without_page(response_t *response)
{
    if (names_record(response) || get_record_is_behind(response->r)) {
        return NULL;
    }
    return choose(response, HTML_BY_ARGUMENT_ONLY);
}

static const char *open_body(response_t *response)
{
    request_rec *r = response->r;
    /* A backend names the coding in a header, and mod_mime in the request. */
    const char *coding = headers_get(r, "Content-Encoding");
    if (!coding) {
        coding = r->content_encoding;
    }
    response->charset = media_type_charset(r->pool, r->content_type);
    response->body =
        body_buffer_open(r->pool, coding, mlr_max_document_size(config_of(r)->options));
    if (!response->body) {
        return "its Content-Encoding is neither gzip nor deflate";
    }
    return NULL;
}

const char *response_examine(response_t *response)
{
    request_rec *r = response->r;
    const char *type = media_type_essence(r->pool, r->content_type);
    response->source_type = type;
    const bool is_source = request_has_source_type(r, type);
    /* Caches must know that the XML is one variant of several, even where it passes through. A
     * backend's 304 names no type, so it may be that of a record. */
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
    if (choice_is_source(&response->choice)) {
        return response->choice.reason;
    }
    const char *reason = choose(response, HTML_FOR_BROWSERS);
    if (reason) {
        return reason;
    }
    if (strcmp(type, "application/rdf+xml") == 0) {
        return "it is RDF already";
    }
    if (response->choice.is_refused) {
        return NULL;
    }
    return open_body(response);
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
        /* A repository's own stylesheet shows OAI-PMH to browsers, so they keep getting the XML. */
        return choose_without_page(response);
    }
    if (response->start == MLR_PACKAGE) {
        if (!media_type_is_package(response->source_type) &&
            !request_has_source_type(response->r, ZIP_TYPE)) {
            return "it is a ZIP file, and that type is not among MLRSourceTypes";
        }
        /* Whoever follows a link to a package wants to download it. */
        return choose_without_page(response);
    }
    if (response->start == MLR_NOT_OURS) {
        return "it does not start as XML, or is HTML";
    }
    return NULL;
}

static void log_note(void *baton, const mlr_note_t *note)
{
    const request_rec *r = baton;
    const char *place = text_join(r->pool, r->uri, "!", note->member);
    ap_log_rerror(APLOG_MARK, APLOG_INFO, 0, r, MLRLOGNO(0002) "%s:%d: %s", place, note->line,
                  note->message);
}

static mlr_document_t document_of(const response_t *response)
{
    request_rec *r = response->r;
    const buffer_t *text = body_buffer_text(response->body);
    mlr_document_t document = {
        .url = request_document_url(r, response->is_file),
        .bytes = text->data,
        .length = text->length,
        .charset = response->charset,
        .options = config_of(r)->options,
        .wanted_profiles = negotiate_profiles(r->pool, &response->preferences),
    };
    if (response_is_read_in_place(response)) {
        document.file = response->file;
        document.length = response->file_length;
    }
    if (response->is_file) {
        document.catalog = lookup_catalog_of(r);
    }
    document.record = request_argument(r, MLR_RECORD_ARGUMENT);
    if (!request_read_count(r, MLR_PAGE_ARGUMENT, &document.page)) {
        document.page = SIZE_MAX; /* which no list has */
    }

    /* Notes cost time, so they are made only if the log takes them. */
    if (APLOGrinfo(r)) {
        document.notes = (mlr_note_sink_t){.take = log_note, .baton = r};
    }
    return document;
}

/* Any client can ask for a profile that a sound record does not fit, so that is no error. */
static void log_failure(const request_rec *r, const mlr_result_t *result, const char *error)
{
    const char *target = request_first(r)->unparsed_uri;
    if (result->status == MLR_NOT_IN_PROFILE) {
        ap_log_rerror(APLOG_MARK, APLOG_INFO, 0, r,
                      MLRLOGNO(0011) "%s does not fit the profile: %s", target, error);
    } else {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, r, MLRLOGNO(0003) "cannot convert %s: %s", target,
                      error);
    }
}

/* The IRIs of the output repeat the URL, of which a client can make the query or the path long. */
static bool is_fault_of_url(const char *url, const mlr_result_t *result)
{
    return result->status == MLR_OVER_BUDGET && strlen(url) > LONGEST_USUAL_URL;
}

static reply_t reply_for_long_url(request_rec *r, const mlr_result_t *result)
{
    const char *error = reply_error_text(r->pool, result);
    ap_log_rerror(APLOG_MARK, APLOG_INFO, 0, r,
                  MLRLOGNO(0015) "cannot convert %s under a long URL: %s", r->uri, error);
    return reply_with_error(
        r, HTTP_REQUEST_URI_TOO_LARGE,
        apr_pstrcat(r->pool, "The document cannot be converted under so long a URL: ", error,
                    NULL));
}

static reply_t reply_for_failure(const response_t *response, const char *url,
                                 const mlr_result_t *result)
{
    request_rec *r = response->r;
    const char *error = reply_error_text(r->pool, result);
    log_failure(r, result, error);

    /* With the link, a harvester can go on past a broken page. */
    const links_t links = {.next = link_to_next_page(r, response->choice.format, result)};
    link_header_add(r, &links);

    /* A 502 blames the backend (RFC 9110, 15.6.3). A file and the output are this server's own. */
    int status = HTTP_BAD_GATEWAY;
    if (result->status == MLR_NOT_IN_PROFILE) {
        status = HTTP_NOT_ACCEPTABLE;
    } else if (response->is_file || result->status == MLR_UNWRITABLE) {
        status = HTTP_INTERNAL_SERVER_ERROR;
    }
    const mlr_error_t failure = {
        .status = status,
        .cause = apr_pstrcat(r->pool, "The document cannot be converted: ", error, NULL),
        .source = query_representation_url(r->pool, url, NULL, NULL),
        .next_page = links.next,
    };
    return reply_with_failure(r, failure);
}

static reply_t reply_for_success(const response_t *response, const char *url,
                                 const mlr_writer_t *writer, const mlr_result_t *result)
{
    request_rec *r = response->r;
    const mlr_format_t *format = response->choice.format;
    const links_t links = {
        .next = link_to_next_page(r, format, result),
        .result = result,
        .url = url,
        .format = format,
        .source_type = response->source_type,
    };
    link_header_add(r, &links);
    /* mod_cache files it under the rewritten URL, where others would get this client's IRIs. */
    if (strchr(url, '?') && !request_keeps_query(r)) {
        r->no_cache = 1;
    }
    return reply_with_output(r, writer, format, &result->profiles);
}

/* What did not arrive whole is never published, however well its start converts. */
static void mark_incomplete(mlr_result_t *result, const buffer_t *text, const char *cause)
{
    result->status = MLR_MALFORMED;
    result->detail = cause;
    result->member = NULL;
    result->line = 1;
    for (size_t i = 0; i < text->length; i++) {
        if (text->data[i] == '\n') {
            result->line++;
        }
    }
}

/* Returns why a document without records passes through. */
static const char *pass_on(const response_t *response, const mlr_result_t *result)
{
    request_rec *r = response->r;
    /* A harvester can then go on past an OAI-PMH page that has nothing for it. */
    link_header_add(r, &(links_t){.next = link_to_next_page(r, response->choice.format, result)});
    if (result->status == MLR_UNREADABLE) {
        return apr_pstrcat(r->pool, "no record began before ", reply_error_text(r->pool, result),
                           NULL);
    }
    return "it holds no record that one of MLRProfiles fits";
}

static reply_t reply_for(const response_t *response, const mlr_document_t *document,
                         const mlr_writer_t *writer, const mlr_result_t *result)
{
    request_rec *r = response->r;
    if (is_fault_of_url(document->url, result)) {
        return reply_for_long_url(r, result);
    }
    if (result->status != MLR_OK) {
        return reply_for_failure(response, document->url, result);
    }
    if (result->lacks_record) {
        return reply_with_error(r, HTTP_NOT_FOUND,
                                document->record ? "This file has no such record."
                                                 : "This list has no such page.");
    }
    const char *url = mlr_url_with(r->pool, document->url, MLR_RECORD_ARGUMENT, document->record);
    return reply_for_success(response, url, writer, result);
}

static mlr_result_t convert_document(const response_t *response, const mlr_document_t *document,
                                     mlr_writer_t *writer)
{
    const body_buffer_t *body = response->body;
    /* A ZIP file's directory comes last, so its start alone would look cut off. */
    if (response->start == MLR_PACKAGE && !document->file && document->length > body->limit) {
        return mlr_result_too_large(response->r->pool, document->options);
    }
    return mlr_convert_whole(writer, document, body->pool);
}

const char *response_convert(response_t *response, const char *transfer_error, reply_t *reply)
{
    request_rec *r = response->r;
    body_buffer_t *body = response->body;
    const mlr_document_t document = document_of(response);
    if (!document.url) {
        return "its URL is no IRI: it is too long, or its host is malformed";
    }
    if (!transfer_error && response->start == MLR_OAI_PMH && get_record_is_behind(r) &&
        get_record_reply_if_missing(r, &document, reply)) {
        return NULL;
    }
    mlr_writer_t *writer = mlr_writer_new(r->pool, response->choice.format);
    if (response->choice.format->is_page) {
        mlr_writer_set_visitor(writer, visitor_of(r));
    }
    mlr_result_t result = convert_document(response, &document, writer);
    if (!mlr_result_has_records(&result) && !transfer_error) {
        memory_give_back_if_large(r, result.size);
        return pass_on(response, &result);
    }
    if (transfer_error) {
        mark_incomplete(&result, body_buffer_text(body), transfer_error);
    } else if (body->error && result.status != MLR_TOO_LARGE) {
        mark_incomplete(&result, body_buffer_text(body), body->error);
    }
    *reply = reply_for(response, &document, writer, &result);
    /* The source is freed before a slow client is served. */
    apr_pool_destroy(body->pool);
    memory_give_back_if_large(r, result.size);
    response->body = NULL;
    return NULL;
}
