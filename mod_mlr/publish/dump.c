/* Streams every record below a directory. The status has left before most files are read, so a
 * file that fails is named in the output, and a dump that fails is left visibly unfinished. */
#include "publish/dump.h"

#include "http/caching.h"
#include "http/headers.h"
#include "http/reply.h"
#include "http/request.h"
#include "publish/walk.h"

typedef struct {
    request_rec *r;
    reply_stream_t stream;
    mlr_writer_t *writer;
    mlr_profile_list_t profiles;
} dump_t;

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
    return report_missing(dump, entry, reply_error_text(entry->pool, &result));
}

/* Ends a dump so that the client can tell that it is incomplete. For an error bucket of 502, httpd
 * leaves out the last chunk, or resets the HTTP/2 stream, as it does for a backend that broke off.
 */
static int break_off(const dump_t *dump)
{
    request_rec *r = dump->r;
    if (!r->connection->aborted) {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, r, MLRLOGNO(0009) "the dump of %s was broken off",
                      r->uri);
    }
    if (!dump->stream.has_begun) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    apr_bucket_alloc_t *allocator = dump->stream.out->bucket_alloc;
    apr_bucket *error = ap_bucket_error_create(HTTP_BAD_GATEWAY, NULL, r->pool, allocator);
    APR_BRIGADE_INSERT_TAIL(dump->stream.out, error);
    APR_BRIGADE_INSERT_TAIL(dump->stream.out, apr_bucket_eos_create(allocator));
    ap_pass_brigade(r->output_filters, dump->stream.out);
    return DONE;
}

static int send_dump(request_rec *r, const mlr_format_t *format, mlr_profile_list_t profiles)
{
    dump_t dump = {
        .r = r,
        .stream.next = r->output_filters,
        .stream.out = apr_brigade_create(r->pool, r->connection->bucket_alloc),
        .profiles = profiles,
    };
    dump.writer = mlr_writer_new_streaming(r->pool, format, false, reply_send_piece, &dump.stream);
    walk_t walk = {.r = r, .descends = true, .visit = add_entry, .baton = &dump};
    const int status = walk_run(&walk);
    if (status != HTTP_OK) {
        return status;
    }
    if (r->connection->aborted || mlr_writer_finish(dump.writer) != MLR_OK) {
        return break_off(&dump);
    }
    return OK;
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

int dump_serve(request_rec *r)
{
    const config_t *config = config_of(r);
    if (config->dump_url) {
        apr_table_setn(r->headers_out, "Location", request_resolve(r, config->dump_url));
        return HTTP_SEE_OTHER;
    }
    if (config->dump != SWITCH_ON) {
        return reply_error_from_handler(r, HTTP_NOT_FOUND, "No dump is offered here (MLRDump).");
    }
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
    const mlr_profile_list_t profiles = negotiate_profiles(r->pool, &preferences);
    headers_set_representation(r, format->content_type);
    /* The headers leave before it is known whether any file depends on who asks. */
    caching_restrict(r, "private");
    reply_note(r, format, &profiles);
    if (r->header_only) {
        return OK;
    }
    return send_dump(r, format, profiles);
}
