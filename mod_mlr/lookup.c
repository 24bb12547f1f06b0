#include "lookup.h"

#include "publish.h"
#include "request.h"

/* The client did not ask for what it is refused here, so that is no error of its own to log, or
 * to be banned for. A broken .htaccess is an alert, and still shows. */
static const struct ap_logconf quiet = {.level = APLOG_CRIT};

request_rec *lookup_path(request_rec *r, const char *path)
{
    const struct ap_logconf *log = r->log;
    r->log = &quiet;
    request_rec *subrequest = ap_sub_req_lookup_uri(path, r, NULL);
    r->log = log;
    return subrequest;
}

bool lookup_is_ours(const request_rec *subrequest)
{
    return subrequest->main->log == &quiet;
}

int lookup_status_for_stranger(request_rec *r, const char *path)
{
    static char nobody[] = "0.0.0.0";
    request_rec stranger = *r;
    apr_pool_create(&stranger.pool, r->pool);
    stranger.headers_in = apr_table_make(stranger.pool, 1);
    stranger.subprocess_env = apr_table_make(stranger.pool, 1);
    stranger.user = NULL;
    stranger.useragent_ip = stranger.useragent_host = nobody;
    stranger.double_reverse = -1; /* a failed name lookup, so that none is made */
    int status = HTTP_FORBIDDEN;
    if (apr_sockaddr_info_get(&stranger.useragent_addr, nobody, APR_INET, 0, 0, stranger.pool) ==
        APR_SUCCESS) {
        status = lookup_path(&stranger, path)->status;
    }
    apr_pool_destroy(stranger.pool);
    return status;
}

bool lookup_is_catalog(const request_rec *subrequest)
{
    return subrequest->status == HTTP_OK && subrequest->finfo.filetype == APR_DIR &&
           has_handler(subrequest, PUBLISH_HANDLER);
}

const char *lookup_catalog_url(request_rec *r, const char *folder)
{
    const char *path = mlr_url_escape_path(r->pool, folder);
    request_rec *found = lookup_path(r, path);
    /* Who is asking must not change a graph, so for a refusal the configuration decides. */
    const bool is_catalog = found->status == HTTP_OK
                                ? lookup_is_catalog(found)
                                : config_of(found)->sets_publish_handler == SWITCH_ON;
    const char *url = is_catalog ? mlr_url_check(r->pool, request_resolve(found, path)) : NULL;
    ap_destroy_sub_req(found);
    return url;
}

/* Such as INCLUDES, which makes a file a script. */
static bool has_content_filter(const request_rec *r)
{
    const ap_filter_t *first = r->output_filters;
    return first->r == r && first->frec->ftype < AP_FTYPE_CONTENT_SET;
}

bool lookup_is_record_file(const request_rec *subrequest)
{
    return subrequest->status == HTTP_OK && request_is_for_plain_source(subrequest) &&
           (publish_is_record(subrequest) || config_of(subrequest)->engine == SWITCH_ON) &&
           !subrequest->content_encoding && !has_content_filter(subrequest);
}
