/* Streams every record below a directory, or those that changed after a time. The status has left
 * before most files are read, so a file that fails is named in the output, and a dump that fails is
 * left visibly unfinished. */
#include "publish/dump.h"

#include "access/request.h"
#include "access/walk.h"
#include "http/query.h"
#include "publish/indexed.h"
#include "reply/caching.h"
#include "reply/disposition.h"
#include "reply/headers.h"
#include "reply/reply.h"

typedef struct {
    request_rec *r;
    reply_stream_t stream;
    mlr_writer_t *writer;
    mlr_profile_list_t profiles;
    walk_t walk;

    /* For `since`. */
    mlr_index_t *index;
    int64_t since;
    const mlr_selection_t *selection; /* in the file that is being visited */
} dump_t;

/* Says in the log and in the dump that an entry is missing. False if the dump cannot go on. */
static bool report_missing(const dump_t *dump, const walk_entry_t *entry, const char *error)
{
    ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, dump->r, MLRLOGNO(0008) "the dump lacks %s: %s",
                  entry->url, error);
    return mlr_write_failure(dump->writer, entry->url, error, entry->pool) == MLR_OK;
}

static mlr_result_t convert_entry(const dump_t *dump, const walk_entry_t *entry)
{
    if (dump->selection) {
        return mlr_convert_selected(dump->writer, &entry->document, dump->selection, entry->pool);
    }
    return mlr_convert(dump->writer, &entry->document, entry->pool);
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
    const mlr_result_t result = convert_entry(dump, entry);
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

static int end_dump(const dump_t *dump, bool is_whole)
{
    request_rec *r = dump->r;
    if (is_whole && !r->connection->aborted && mlr_writer_finish(dump->writer) == MLR_OK) {
        return OK;
    }
    if (!r->connection->aborted) {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, r, MLRLOGNO(0009) "the dump of %s was broken off",
                      r->uri);
    }
    if (!dump->stream.has_begun) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    return reply_break_off(r);
}

static int send_all(dump_t *dump)
{
    const int status = walk_run(&dump->walk);
    if (status != HTTP_OK) {
        return status;
    }
    return end_dump(dump, true);
}

static bool add_changed_file(void *baton, const char *path, const mlr_selection_t *selection)
{
    dump_t *dump = baton;
    dump->selection = selection;
    return walk_visit_file(&dump->walk, indexed_name(dump->r, path));
}

static int send_changes(dump_t *dump)
{
    request_rec *r = dump->r;
    const mlr_changes_t changes = {
        .folder = request_indexed_folder(r),
        .since = dump->since,
        .writer = dump->writer,
        .take_file = add_changed_file,
        .baton = dump,
    };
    const mlr_index_status_t status = mlr_index_changes(dump->index, &changes);
    if (status.code != MLR_INDEX_OK && !dump->stream.has_begun) {
        apr_table_unset(r->headers_out, "Link");
        return indexed_refuse(r, config_of(r)->index, status);
    }
    return end_dump(dump, status.code == MLR_INDEX_OK);
}

/* Returns DECLINED, or else what the handler is to return. */
static int prepare_changes(dump_t *dump, const char *since)
{
    request_rec *r = dump->r;
    if (!request_indexed_folder(r)) {
        return indexed_refuse_without_index(r);
    }
    if (!mlr_time_parse(since, &dump->since)) {
        return reply_error_from_handler(
            r, HTTP_BAD_REQUEST, "The argument since must be a time such as 2026-01-31T00:00:00Z.");
    }
    mlr_index_status_t status = indexed_open(r, config_of(r)->index, &dump->index);
    if (status.code == MLR_INDEX_OK) {
        status = mlr_index_reaches(dump->index, dump->since);
    }
    if (status.code != MLR_INDEX_OK) {
        return indexed_refuse(r, config_of(r)->index, status);
    }
    return DECLINED;
}

/* A whole dump needs no index, so it merely lacks the link if that cannot be opened. */
static void link_to_monitor(const dump_t *dump, const mlr_format_t *format)
{
    request_rec *r = dump->r;
    mlr_index_t *index = dump->index;
    if (!index && (!request_indexed_folder(r) ||
                   indexed_open(r, config_of(r)->index, &index).code != MLR_INDEX_OK)) {
        return;
    }
    const char *url = request_resolve(r, mlr_url_escape_path(r->pool, r->uri));
    url = apr_pstrcat(r->pool, url, "?dump&since=", mlr_index_monitor_time(index), NULL);
    if (request_argument(r, MEDIATYPE_ARGUMENT)) {
        url = mlr_url_with(r->pool, url, MEDIATYPE_ARGUMENT, format->token);
    }
    if (dump->profiles.count > 0) {
        url = mlr_url_with(r->pool, url, PROFILE_ARGUMENT, dump->profiles.items[0]->token);
    }
    apr_table_addn(r->headers_out, "Link",
                   apr_pstrcat(r->pool, "<", url, ">; rel=\"monitor\"", NULL));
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

static int send_dump(dump_t *dump)
{
    request_rec *r = dump->r;
    preferences_t preferences = request_preferences(r);
    /* Accept is ignored, so that the link in the catalog gives every client the named graphs. */
    if (!preferences.mediatype) {
        preferences.mediatype = "nquads";
    }
    const offer_t offer = {.formats = dump_formats(r->pool), .html_rule = HTML_BY_ARGUMENT_ONLY};
    const mlr_format_t *format = negotiate_format(r->pool, &preferences, &offer).format;
    if (!format) {
        return reply_from_handler(r, reply_not_acceptable(r, offer.formats));
    }
    dump->profiles = negotiate_profiles(r->pool, &preferences);
    headers_set_representation(r, format->content_type);
    disposition_set(r, format);
    /* The headers leave before it is known whether any file depends on who asks. */
    caching_restrict(r, "private");
    reply_note(r, format, &dump->profiles);
    link_to_monitor(dump, format);
    if (r->header_only) {
        return OK;
    }
    dump->stream = reply_stream(r);
    dump->writer =
        mlr_writer_new_streaming(r->pool, format, false, reply_send_piece, &dump->stream);
    dump->walk = (walk_t){.r = r, .descends = true, .visit = add_entry, .baton = dump};
    return dump->index ? send_changes(dump) : send_all(dump);
}

int dump_serve(request_rec *r)
{
    const config_t *config = config_of(r);
    const char *since = query_value(r->pool, request_query(r), "since");
    if (config->dump_url && !since) {
        apr_table_setn(r->headers_out, "Location", request_resolve(r, config->dump_url));
        return HTTP_SEE_OTHER;
    }
    if (config->dump != SWITCH_ON && !config->dump_url) {
        return reply_error_from_handler(r, HTTP_NOT_FOUND, "No dump is offered here (MLRDump).");
    }
    dump_t dump = {.r = r};
    if (since) {
        const int status = prepare_changes(&dump, since);
        if (status != DECLINED) {
            return status;
        }
    }
    return send_dump(&dump);
}
