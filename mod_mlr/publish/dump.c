/* `?dump`: every record below a directory, streamed. */
#include "http/caching.h"
#include "http/headers.h"
#include "http/reply.h"
#include "http/request.h"
#include "publish/listings.h"
#include "publish/walk.h"

typedef struct {
    request_rec *r;
    reply_stream_t stream;
    mlr_writer_t *writer;
    mlr_profile_list_t profiles;
} dump_t;

static bool add_entry(void *baton, walk_entry_t *entry)
{
    dump_t *dump = baton;
    const char *error = entry->error;
    if (!error && !entry->is_folder) {
        entry->document.wanted_profiles = dump->profiles;
        const mlr_result_t result = mlr_convert(dump->writer, &entry->document, entry->pool);
        if (result.status == MLR_OK || result.status == MLR_NO_RECORD) {
            return !dump->r->connection->aborted;
        }
        if (result.status == MLR_UNWRITABLE) {
            return false;
        }
        error = reply_error_text(entry->pool, &result);
    }
    if (error) {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, dump->r, "the dump lacks %s: %s", entry->url,
                      error);
    }
    return !error || mlr_write_failure(dump->writer, entry->url, error, entry->pool) == MLR_OK;
}

/* With this bucket httpd leaves out the last chunk, or resets the HTTP/2 stream. */
static int break_off(const dump_t *dump)
{
    request_rec *r = dump->r;
    if (!r->connection->aborted) {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, r, "the dump of %s was broken off", r->uri);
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

static int stream(request_rec *r, const mlr_format_t *format, mlr_profile_list_t profiles)
{
    dump_t dump = {
        .r = r,
        .stream.next = r->output_filters,
        .stream.out = apr_brigade_create(r->pool, r->connection->bucket_alloc),
        .profiles = profiles,
    };
    dump.writer = mlr_writer_new_streaming(r->pool, format, false, reply_send_piece, &dump.stream);
    walk_t walk = {.r = r, .descends = true, .visit = add_entry, .baton = &dump};
    const int status = walk_folder(&walk);
    if (status != HTTP_OK) {
        return status;
    }
    return !r->connection->aborted && mlr_writer_finish(dump.writer) == MLR_OK ? OK
                                                                               : break_off(&dump);
}

static const mlr_format_t *const *dump_formats(apr_pool_t *pool)
{
    list_t formats = {0};
    for (const mlr_format_t *format = mlr_formats; format->token; format++) {
        list_add(pool, &formats, format->is_for_dumps ? format : NULL);
    }
    return (const mlr_format_t *const *)list_items(&formats);
}

int dump_serve(request_rec *r)
{
    const config_t *config = config_of(r);
    if (config->dump_url) {
        apr_table_setn(r->headers_out, "Location", request_resolve(r, config->dump_url));
        return HTTP_SEE_OTHER;
    }
    if (config->dump != SWITCH_ON) {
        return reply_from_handler(
            r, reply_with_error(r, HTTP_NOT_FOUND, "No dump is offered here (MLRDump)."));
    }
    preferences_t preferences = request_preferences(r);
    preferences.mediatype = preferences.mediatype ? preferences.mediatype : "nquads";
    const offer_t offer = {dump_formats(r->pool), HTML_BY_ARGUMENT_ONLY, NULL};
    const mlr_format_t *format = negotiate_format(r->pool, &preferences, &offer).format;
    if (!format) {
        return reply_from_handler(r, reply_not_acceptable(r, offer.formats));
    }
    const mlr_profile_list_t profiles = negotiate_profiles(r->pool, &preferences);
    headers_set_representation(r, format->content_type);
    /* The headers leave before it is known whether any file depends on who asks. */
    caching_restrict(r, "private");
    reply_note(r, format, &profiles);
    return r->header_only ? OK : stream(r, format, profiles);
}
