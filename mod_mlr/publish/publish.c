#include "publish/publish.h"

#include "http/headers.h"
#include "http/internals.h"
#include "http/query.h"
#include "http/request.h"
#include "publish/listings.h"
#include "publish/lookup.h"

/* Notes, unlike a module's own data, survive the fast redirect to an index file. */
#define TYPE_HANDLER_NOTE "mlr-displaced-handler"
#define RECORD_NOTE "mlr-record"

/* The core's first fixup is about to replace what AddHandler or ScriptAlias chose. */
static int remember_handler(request_rec *r)
{
    if (r->handler && !has_handler(r, PUBLISH_HANDLER) &&
        config_of(r)->sets_publish_handler != SWITCH_UNSET) {
        apr_table_setn(r->notes, TYPE_HANDLER_NOTE, r->handler);
    }
    return DECLINED;
}

/* Does what the core would have done without `SetHandler mlr`. False if that fails. */
static bool restore_handler(request_rec *r)
{
    const ap_expr_info_t *other = config_of(r)->other_handler;
    const char *error = NULL;
    const char *name = other ? ap_expr_str_exec(r, other, &error) : NULL;
    r->handler = apr_table_get(r->notes, TYPE_HANDLER_NOTE);
    if (name && !text_equals_nocase(name, "none") && !text_equals_nocase(name, PUBLISH_HANDLER)) {
        char *handler = apr_pstrdup(r->pool, name);
        /* The path of a socket keeps its case. */
        if (strncmp(handler, "proxy:unix", strlen("proxy:unix")) != 0) {
            ap_str_tolower(handler);
        }
        r->handler = handler;
    }
    return !error;
}

static int hand_back_file(request_rec *r)
{
    if (!has_handler(r, PUBLISH_HANDLER) || (r->finfo.filetype == APR_DIR && !r->proxyreq)) {
        return DECLINED;
    }
    if (!restore_handler(r)) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    if (request_is_for_plain_source(r)) {
        apr_table_setn(r->notes, RECORD_NOTE, "");
    }
    return DECLINED;
}

bool publish_is_record(const request_rec *r)
{
    return apr_table_get(r->notes, RECORD_NOTE) && !has_handler(r, "redirect-handler");
}

const char *publish_catalog_of(request_rec *r)
{
    return publish_is_record(r) ? lookup_catalog_url(r, ap_make_dirstr_parent(r->pool, r->uri))
                                : NULL;
}

static bool has_argument(const request_rec *r, const char *name)
{
    return query_value(r->pool, request_query(r), name);
}

static bool ends_with_slash(const request_rec *r)
{
    return *r->uri && r->uri[strlen(r->uri) - 1] == '/';
}

static bool wants_listing(const request_rec *r)
{
    const preferences_t preferences = request_preferences(r);
    return preferences.mediatype || has_argument(r, "dump") || has_argument(r, "sitemap") ||
           has_argument(r, "after") || has_argument(r, "skip") ||
           request_choice(r, &preferences, HTML_BY_ARGUMENT_ONLY, "text/html").format;
}

/* mod_dir serves an index file whatever the handler, but only for what looks like a directory. */
static int hide_from_mod_dir(request_rec *r)
{
    if (!has_handler(r, PUBLISH_HANDLER) || r->finfo.filetype != APR_DIR || !ends_with_slash(r)) {
        return DECLINED;
    }
    if (r->main ? subrequest_is_for_listing(r) : r->method_number == M_GET && wants_listing(r)) {
        r->finfo.filetype = APR_UNKFILE;
    }
    if (!r->main) {
        headers_add_vary(r);
    }
    return DECLINED;
}

static int show_again(request_rec *r)
{
    if (has_handler(r, PUBLISH_HANDLER) && r->finfo.filetype == APR_UNKFILE) {
        r->finfo.filetype = APR_DIR;
    }
    return DECLINED;
}

static int redirect_to_slash(request_rec *r)
{
    const char *query = request_query(r);
    apr_table_setn(r->headers_out, "Location",
                   apr_pstrcat(r->pool, request_resolve(r, request_path(r)), "/", query ? "?" : "",
                               query, NULL));
    return HTTP_MOVED_PERMANENTLY;
}

static int serve_directory(request_rec *r)
{
    if (!has_handler(r, PUBLISH_HANDLER) || r->finfo.filetype != APR_DIR) {
        return DECLINED;
    }
    ap_allow_standard_methods(r, REPLACE_ALLOW, M_GET, M_OPTIONS, -1);
    if (r->method_number != M_GET) {
        return r->method_number == M_OPTIONS ? DECLINED : HTTP_METHOD_NOT_ALLOWED;
    }
    if (r->path_info && *r->path_info) {
        return HTTP_NOT_FOUND;
    }
    /* With a Host that no IRI can hold, each listing would look empty. */
    if (!mlr_url_check(r->pool, request_resolve(r, "/"))) {
        return HTTP_BAD_REQUEST;
    }
    if (!ends_with_slash(r)) {
        return redirect_to_slash(r);
    }
    if (has_argument(r, "dump")) {
        return dump_serve(r);
    }
    return has_argument(r, "sitemap") ? sitemap_serve(r) : catalog_serve(r);
}

void publish_register(void)
{
    /* The core sets the handler at APR_HOOK_REALLY_FIRST, and mod_dir runs at APR_HOOK_LAST. */
    ap_hook_fixups(remember_handler, NULL, NULL, APR_HOOK_REALLY_FIRST - 1);
    ap_hook_fixups(hand_back_file, NULL, NULL, APR_HOOK_REALLY_FIRST + 1);
    ap_hook_fixups(hide_from_mod_dir, NULL, NULL, APR_HOOK_LAST - 1);
    ap_hook_fixups(show_again, NULL, NULL, APR_HOOK_LAST + 1);
    ap_hook_handler(serve_directory, NULL, NULL, APR_HOOK_MIDDLE);
}
