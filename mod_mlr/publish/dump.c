/* Streams every record below a directory, or those that changed after a bookmark. A dump comes from
 * the index where it can, and then says where to ask next. The status has left before most records
 * are converted, so only a dump that is whole gets its last line. */
#include "publish/dump.h"

#include "access/client.h"
#include "access/gate.h"
#include "access/request.h"
#include "access/walk.h"
#include "http/query.h"
#include "publish/indexed.h"
#include "publish/search.h"
#include "reply/caching.h"
#include "reply/disposition.h"
#include "reply/headers.h"
#include "reply/reply.h"

typedef struct {
    request_rec *r;
    const mlr_format_t *format;
    mlr_profile_list_t profiles;
    reply_stream_t stream;
    mlr_writer_t *writer;
} dump_t;

/* `monitor` is NULL for a dump of the files. False if there is nothing more to send. */
static bool begin_dump(dump_t *dump, const char *monitor)
{
    request_rec *r = dump->r;
    headers_set_representation(r, dump->format->content_type);
    disposition_set(r, dump->format);

    /* Which files it has depends on who asks. */
    caching_restrict(r, "private");
    reply_note(r, dump->format, &dump->profiles);
    if (monitor) {
        monitor = apr_pstrcat(r->pool, "<", monitor, ">; rel=\"monitor\"", NULL);
        apr_table_addn(r->headers_out, "Link", monitor);
    }
    if (r->header_only) {
        return false;
    }
    dump->stream = reply_stream(r);
    dump->writer =
        mlr_writer_new_streaming(r->pool, dump->format, false, reply_send_piece, &dump->stream);

    /* A dump that is saved as a file has lost its headers. */
    return !monitor ||
           mlr_write_comment(dump->writer, apr_pstrcat(r->pool, "Link: ", monitor, NULL)) == MLR_OK;
}

/* `fault` says why the dump is not whole, or is NULL. */
static int end_dump(const dump_t *dump, const char *fault)
{
    request_rec *r = dump->r;
    if (!fault && !r->connection->aborted &&
        mlr_write_comment(dump->writer, "end of dump") == MLR_OK &&
        mlr_writer_finish(dump->writer) == MLR_OK) {
        return OK;
    }
    if (!r->connection->aborted) {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, r,
                      MLRLOGNO(0009) "the dump of %s was broken off: %s", r->uri,
                      fault ? fault : "the output cannot be written");
    }
    if (!dump->stream.has_begun) {
        apr_table_unset(r->headers_out, "Link");
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    return reply_break_off(r);
}

/* Says in the log and in the dump that an entry is missing. False if the dump cannot go on. */
static bool report_missing(const dump_t *dump, const walk_entry_t *entry, const char *error)
{
    ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, dump->r, MLRLOGNO(0008) "the dump lacks %s: %s",
                  entry->url, error);
    return mlr_write_failure(dump->writer, entry->url, error, entry->pool) == MLR_OK;
}

static bool add_entry(void *baton, walk_entry_t *entry)
{
    const dump_t *dump = baton;
    if (entry->error) {
        return report_missing(dump, entry, entry->error);
    }
    if (entry->is_folder) {
        return true;
    }
    entry->document.wanted_profiles = dump->profiles;
    const mlr_result_t result = mlr_convert(dump->writer, &entry->document, entry->pool);
    if (result.status == MLR_OK || result.status == MLR_NO_RECORD) {
        return !dump->r->connection->aborted;
    }
    if (result.status == MLR_UNWRITABLE) {
        return false;
    }
    const char *error = reply_error_text(entry->pool, &result);

    /* The file is sound, and the client chose the profile, so this is no error of the server's. */
    if (result.status == MLR_NOT_IN_PROFILE) {
        ap_log_rerror(APLOG_MARK, APLOG_INFO, 0, dump->r,
                      MLRLOGNO(0012) "the dump leaves out %s: %s", entry->url, error);
        return mlr_write_failure(dump->writer, entry->url, error, entry->pool) == MLR_OK;
    }
    return report_missing(dump, entry, error);
}

static int send_files(dump_t *dump)
{
    if (!begin_dump(dump, NULL)) {
        return OK;
    }
    walk_t walk = {.r = dump->r, .descends = true, .visit = add_entry, .baton = dump};
    const int status = walk_run(&walk);
    return status == HTTP_OK ? end_dump(dump, NULL) : status;
}

static const char *monitor_url(const dump_t *dump, mlr_bookmark_t bookmark)
{
    request_rec *r = dump->r;
    const char *url = mlr_bookmark_url(r->pool, mlr_url_to_uri(r->pool, walk_url(r)), bookmark);
    if (request_argument(r, MEDIATYPE_ARGUMENT)) {
        url = mlr_url_with(r->pool, url, MEDIATYPE_ARGUMENT, dump->format->token);
    }
    if (dump->profiles.count > 0) {
        url = mlr_url_with(r->pool, url, PROFILE_ARGUMENT, dump->profiles.items[0]->token);
    }
    return url;
}

/* `since` is NULL for a whole dump, which can do without an index. */
static int send_from_index(dump_t *dump, const mlr_bookmark_t *since)
{
    request_rec *r = dump->r;
    gate_t gate = {.r = r};
    const mlr_dump_request_t request = {
        .folder = request_indexed_folder(r),
        .since = since,
        .wanted_profiles = dump->profiles,
        .gate = gate_for_index(&gate),
    };
    mlr_index_t *index = NULL;
    mlr_dump_t *checked = NULL;
    mlr_bookmark_t next = {0};
    mlr_index_status_t status = indexed_open(r, config_of(r)->index, &index);
    if (status.code != MLR_INDEX_OK && !since) {
        return send_files(dump);
    }
    if (status.code == MLR_INDEX_OK) {
        status = mlr_dump_begin(index, &request, &checked, &next);
    }
    if (status.code != MLR_INDEX_OK) {
        return indexed_refuse(r, config_of(r)->index, status);
    }
    if (!begin_dump(dump, monitor_url(dump, next))) {
        return OK;
    }
    return end_dump(dump, mlr_dump_write(checked, dump->writer).detail);
}

static int send_changes(dump_t *dump, const char *since)
{
    request_rec *r = dump->r;
    if (!request_indexed_folder(r)) {
        return indexed_refuse_without_index(r);
    }
    mlr_bookmark_t bookmark = {0};
    if (!mlr_time_parse(since, &bookmark.time)) {
        return reply_error_from_handler(
            r, HTTP_BAD_REQUEST, "The argument since must be a time such as 2026-01-31T00:00:00Z.");
    }
    const char *state = request_argument(r, "state");
    apr_off_t number = 0;
    if (state && !ap_parse_strict_length(&number, state)) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        "The argument state must be that of a monitor link.");
    }
    bookmark.state = number;
    return send_from_index(dump, &bookmark);
}

static const mlr_format_t *const *dump_formats(apr_pool_t *pool)
{
    mlr_format_list_t formats = {0};
    for (const mlr_format_t *format = mlr_formats; format->token; format++) {
        if (format->is_for_dumps) {
            LIST_ADD(pool, &formats, format);
        }
    }
    return formats.items;
}

static int send_dump(request_rec *r, const char *since)
{
    preferences_t preferences = request_preferences(r);

    /* Accept is ignored, so that the link in the catalog gives every client the named graphs. */
    if (!preferences.mediatype) {
        preferences.mediatype = "nquads";
    }
    const offer_t offer = {.formats = dump_formats(r->pool), .html_rule = HTML_BY_ARGUMENT_ONLY};
    dump_t dump = {
        .r = r,
        .format = negotiate_format(r->pool, &preferences, &offer).format,
        .profiles = negotiate_profiles(r->pool, &preferences),
    };
    if (!dump.format) {
        return reply_from_handler(r, reply_not_acceptable(r, offer.formats));
    }
    if (since) {
        return send_changes(&dump, since);
    }

    /* The index lacks the files that only a client with a login or a certificate may fetch. */
    if (!request_indexed_folder(r) || client_is_identified(r) ||
        text_equals(request_argument(r, "dump"), "files")) {
        return send_files(&dump);
    }
    return send_from_index(&dump, NULL);
}

int dump_serve(request_rec *r)
{
    const config_t *config = config_of(r);
    const char *since = query_value(r->pool, request_query(r), "since");
    if (config->dump != SWITCH_ON && !config->dump_url) {
        return reply_error_from_handler(r, HTTP_NOT_FOUND, "No dump is offered here (MLRDump).");
    }
    if (search_is_asked(r)) {
        return reply_error_from_handler(
            r, HTTP_BAD_REQUEST,
            "A dump has all the records of its folder, and takes none of a search's arguments.");
    }
    if (since && text_equals(request_argument(r, "dump"), "files")) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        "A dump of the files cannot tell what has changed.");
    }
    if (config->dump_url && !since) {
        apr_table_setn(r->headers_out, "Location", request_resolve(r, config->dump_url));
        return HTTP_SEE_OTHER;
    }
    return send_dump(r, since);
}
