/* The hooks of `SetHandler mlr`. The fixups leave the handler in place for directories alone, and
 * the handler chooses among a directory's listings. */
#include "publish/publish.h"

#include "access/internals.h"
#include "access/lookup.h"
#include "access/request.h"
#include "access/subrequest.h"
#include "access/walk.h"
#include "http/query.h"
#include "limits/long_work.h"
#include "oai/harvest_state.h"
#include "publish/catalog.h"
#include "publish/dcat_ap.h"
#include "publish/dump.h"
#include "publish/indexed.h"
#include "publish/missing.h"
#include "publish/oai_pmh.h"
#include "publish/search.h"
#include "publish/sitemap.h"
#include "publish/terms.h"
#include "reply/headers.h"
#include "reply/reply.h"

/* Holds the handler that SetHandler has displaced. A note, unlike a module's own data, survives
 * mod_dir's fast redirect to an index file. */
#define TYPE_HANDLER_NOTE "mlr-displaced-handler"

/* The core's first fixup is about to replace what AddHandler or ScriptAlias chose. */
static int remember_handler(request_rec *r)
{
    if (r->handler && !has_handler(r, PUBLISH_HANDLER) &&
        config_of(r)->sets_publish_handler != SWITCH_UNSET) {
        apr_table_setn(r->notes, TYPE_HANDLER_NOTE, r->handler);
    }
    return DECLINED;
}

/* Does what httpd's core would have done without `SetHandler mlr`. False if that fails. */
static bool restore_handler(request_rec *r)
{
    const ap_expr_info_t *other = config_of(r)->other_handler;
    const char *error = NULL;
    const char *name = NULL;
    if (other) {
        name = ap_expr_str_exec(r, other, &error);
    }
    if (!name || text_equals_nocase(name, "none") || text_equals_nocase(name, PUBLISH_HANDLER)) {
        r->handler = apr_table_get(r->notes, TYPE_HANDLER_NOTE);
    } else {
        char *handler = apr_pstrdup(r->pool, name);
        /* The path of a socket keeps its case. */
        if (strncmp(handler, "proxy:unix", strlen("proxy:unix")) != 0) {
            ap_str_tolower(handler);
        }
        r->handler = handler;
    }
    return error == NULL;
}

/* A script must still be run, and not sent as text. A record too is sent by httpd's own handler,
 * and converted by the filter. */
static int hand_back_file(request_rec *r)
{
    if (!has_handler(r, PUBLISH_HANDLER) || (r->finfo.filetype == APR_DIR && !r->proxyreq)) {
        return DECLINED;
    }
    if (!restore_handler(r)) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    if (request_is_for_plain_source(r)) {
        lookup_mark_published(r);
    }
    return DECLINED;
}

static bool wants_sitemap(const request_rec *r)
{
    return request_has_argument(r, "sitemap") || missing_is_sitemap(r);
}

static bool ends_with_slash(const request_rec *r)
{
    return *r->uri && r->uri[strlen(r->uri) - 1] == '/';
}

/* Whether the request is for a listing even if the directory has an index file. */
static bool wants_listing(const request_rec *r)
{
    const preferences_t preferences = request_preferences(r);
    if (preferences.mediatype || request_has_argument(r, "dump") || wants_sitemap(r) ||
        request_has_argument(r, "after") || request_has_argument(r, "before") ||
        request_has_argument(r, "skip") || dcat_ap_is_asked(r)) {
        return true;
    }
    /* An index file such as a script may have its own use for `terms=...`, and without an index for
     * `q` or `page`. */
    if (text_equals(query_value(r->pool, request_query(r), "terms"), "") ||
        (request_indexed_folder(r) && search_is_asked(r))) {
        return true;
    }
    return request_choice(r, &preferences, HTML_BY_ARGUMENT_ONLY, "text/html").format != NULL;
}

/* An index file answers those who ask for no RDF, and the catalog all others. */
static int hide_from_mod_dir(request_rec *r)
{
    if (!has_handler(r, PUBLISH_HANDLER) || r->finfo.filetype != APR_DIR || !ends_with_slash(r)) {
        return DECLINED;
    }
    if (r->main) {
        if (subrequest_is_for_listing(r)) {
            internals_hide_directory(r);
        }
        return DECLINED;
    }
    if ((r->method_number == M_GET && (wants_listing(r) || oai_pmh_lacks_verb(r))) ||
        (oai_pmh_is_offered(r) && oai_pmh_is_asked(r))) {
        internals_hide_directory(r);
    }
    headers_add_vary(r);
    return DECLINED;
}

static int reveal_directory(request_rec *r)
{
    if (has_handler(r, PUBLISH_HANDLER)) {
        internals_reveal_directory(r);
    }
    return DECLINED;
}

/* A catalog has one URL. mod_dir redirects likewise, but it need not be loaded. */
static int redirect_to_slash(request_rec *r)
{
    const char *url = apr_pstrcat(r->pool, request_resolve(r, request_path(r)), "/", NULL);
    apr_table_setn(r->headers_out, "Location", text_join(r->pool, url, "?", request_query(r)));
    return HTTP_MOVED_PERMANENTLY;
}

static int serve_listing(request_rec *r)
{
    if (oai_pmh_is_asked(r)) {
        return oai_pmh_serve(r);
    }
    if (request_has_argument(r, "dump")) {
        return long_work_run(r, dump_serve);
    }
    if (wants_sitemap(r)) {
        return long_work_run(r, sitemap_serve);
    }
    if (request_has_argument(r, "terms")) {
        return terms_serve(r);
    }
    if (search_is_asked(r)) {
        return search_serve(r);
    }
    if (dcat_ap_is_asked(r)) {
        return dcat_ap_serve(r);
    }
    return oai_pmh_lacks_verb(r) ? oai_pmh_serve(r) : catalog_serve(r);
}

static int serve_directory(request_rec *r)
{
    if (!has_handler(r, PUBLISH_HANDLER) || r->finfo.filetype != APR_DIR) {
        return DECLINED;
    }
    ap_allow_standard_methods(r, REPLACE_ALLOW, M_GET, M_OPTIONS, -1);
    if (oai_pmh_is_offered(r)) {
        ap_allow_standard_methods(r, MERGE_ALLOW, M_POST, -1);
    }
    /* httpd's own handler answers OPTIONS, with the methods just set. */
    if (r->method_number == M_OPTIONS) {
        return DECLINED;
    }
    if (r->method_number != M_GET && !(r->method_number == M_POST && oai_pmh_is_asked(r))) {
        return HTTP_METHOD_NOT_ALLOWED;
    }
    if (r->path_info && *r->path_info) {
        return reply_status_from_handler(r, HTTP_NOT_FOUND, "There is no such folder.");
    }
    if (request_has_long_host(r)) {
        return reply_from_handler(r, reply_long_host(r));
    }
    /* With a Host that no IRI can hold, each listing would look empty. */
    if (!mlr_url_check(r->pool, request_resolve(r, "/"))) {
        return HTTP_BAD_REQUEST;
    }
    if (!ends_with_slash(r)) {
        return redirect_to_slash(r);
    }
    if (!walk_url(r)) {
        return HTTP_REQUEST_URI_TOO_LARGE;
    }
    return serve_listing(r);
}

/* One of mlr-harvest's files can hold the key to an endpoint. Its mode does not keep it from httpd
 * if httpd's own user has run the harvest. */
static int hide_harvest_state(request_rec *r)
{
    const char *slash = may_be_on(r) && r->filename ? strrchr(r->filename, '/') : NULL;
    if (slash && skip_prefix_nocase(slash + 1, HARVEST_STATE_FILE)) {
        return HTTP_NOT_FOUND;
    }
    return DECLINED;
}

void publish_register(void)
{
    static const char *const core[] = {"core.c", NULL};
    static const char *const mod_dir[] = {"mod_dir.c", NULL};

    /* These two enclose the fixup in which httpd's core applies SetHandler. */
    ap_hook_fixups(remember_handler, NULL, core, APR_HOOK_REALLY_FIRST);
    ap_hook_fixups(hand_back_file, core, NULL, APR_HOOK_REALLY_FIRST);
    /* These two enclose mod_dir's. Where it is not loaded, their places order them. */
    ap_hook_fixups(hide_from_mod_dir, NULL, mod_dir, APR_HOOK_LAST);
    ap_hook_fixups(reveal_directory, mod_dir, NULL, APR_HOOK_REALLY_LAST);
    ap_hook_fixups(hide_harvest_state, NULL, NULL, APR_HOOK_MIDDLE);
    ap_hook_handler(serve_directory, NULL, NULL, APR_HOOK_MIDDLE);
    ap_hook_handler(missing_serve, NULL, NULL, APR_HOOK_REALLY_LAST - 1);
}
