/* The handler finds the folder that `folder=` names, and sends its overview or has it refreshed. */
#include "status/status.h"

#include "access/internals.h"
#include "access/lookup.h"
#include "access/request.h"
#include "http/accept.h"
#include "http/query.h"
#include "publish/indexed.h"
#include "reply/caching.h"
#include "reply/headers.h"
#include "reply/reply.h"
#include "reply/visitor.h"
#include "status/counters.h"
#include "status/operator.h"
#include "status/refresh.h"

/* A stranger's look-up of the published folder at a decoded path, or NULL if none is there. It may
 * also be one that met a fault. */
static request_rec *find_folder(request_rec *r, const char *path)
{
    if (*path != '/') {
        return NULL;
    }
    if (path[strlen(path) - 1] != '/') {
        path = apr_pstrcat(r->pool, path, "/", NULL);
    }
    request_rec *stranger = internals_stranger(r);
    request_rec *found =
        stranger ? subrequest_for(stranger, mlr_url_escape_path(r->pool, path)) : NULL;
    if (found && subrequest_met_fault(found)) {
        return found;
    }
    if (!found || found->finfo.filetype != APR_DIR || (found->path_info && *found->path_info) ||
        !lookup_is_catalog_for_anyone(found)) {
        return NULL;
    }
    return found;
}

/* The indexed folder that holds `folder`, or NULL if it is not published at the same place. */
static request_rec *find_top(request_rec *r, request_rec *folder)
{
    const size_t depth = strlen(request_indexed_folder(folder));
    if (depth == 0) {
        return folder;
    }
    if (depth >= strlen(folder->uri)) {
        return NULL;
    }
    request_rec *top =
        find_folder(r, apr_pstrmemdup(r->pool, folder->uri, strlen(folder->uri) - depth));
    if (!top || subrequest_met_fault(top) || !text_equals(request_indexed_folder(top), "") ||
        !text_equals(config_of(top)->index->file_name, config_of(folder)->index->file_name)) {
        return NULL;
    }
    return top;
}

static bool prefers_page(const request_rec *r)
{
    const preferences_t preferences = request_preferences(r);
    if (preferences.mediatype) {
        return mlr_format_named(preferences.mediatype) == mlr_format_named("html");
    }
    const accept_list_t ranges = accept_parse(r->pool, preferences.accept);
    const int quality = accept_quality_of_name(&ranges, "text/html");
    return quality > 0 && quality > accept_quality_of_type(r->pool, &ranges, "application/json");
}

static int send_in_format(request_rec *r, mlr_overview_t *overview)
{
    const char *type = "application/json";
    const char *body = NULL;
    if (prefers_page(r)) {
        mlr_visitor_t *visitor = visitor_of(r);
        if (overview->folder) {
            visitor_set_home(r, visitor, overview->folder);
        }
        overview->visitor = visitor;
        type = mlr_format_named("html")->content_type;
        body = mlr_overview_page(r->pool, overview);
    } else {
        body = mlr_overview_json(r->pool, overview);
    }
    if (!body) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    headers_set_representation(r, type);
    caching_restrict(r, "no-store");
    const reply_t reply = {.status = HTTP_OK, .body = body, .length = strlen(body)};
    return reply_from_handler(r, reply);
}

/* `folder` and `top` are both NULL, or neither is. */
static int send_overview(request_rec *r, request_rec *folder, request_rec *top,
                         mlr_overview_t overview)
{
    overview.now = apr_time_now();
    counters_read(&overview);
    mlr_report_t report;
    if (folder) {
        const index_config_t *config = config_of(folder)->index;
        mlr_index_t *index = NULL;
        mlr_index_status_t status = indexed_open(r, config, &index);
        if (status.code == MLR_INDEX_OK) {
            status = mlr_index_report(index, request_indexed_folder(folder), &report);
            overview.report = &report;
        }
        if (status.code != MLR_INDEX_OK && status.code != MLR_INDEX_ABSENT) {
            return indexed_refuse(r, config, status);
        }
        overview.folder = folder->uri;
        const char *path = mlr_url_escape_path(r->pool, top->uri);
        overview.index_url = request_resolve(config_of(top)->base_url ? top : r, path);
    }
    return send_in_format(r, &overview);
}

static int serve_refresh(request_rec *r, request_rec *folder, request_rec *top)
{
    size_t deletions = 0;
    if (!request_read_count(r, "deletions", &deletions)) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        "The argument deletions must be a whole number.");
    }

    /* The stranger's look-up is made without the client's certificate, and so without TLS. A folder
     * that insists on TLS would then seem closed to strangers, and all its records be deleted. */
    if (top->status != HTTP_OK && internals_has_certificate(r)) {
        return reply_error_from_handler(r, HTTP_FORBIDDEN,
                                        "What a stranger may fetch of this folder cannot be told. "
                                        "Ask for the refresh without a client certificate.");
    }
    if (!prefers_page(r)) {
        return refresh_serve(r, top, deletions);
    }
    mlr_overview_t overview = {0};
    refresh_for_page(r, top, deletions, &overview);
    return send_overview(r, folder, top, overview);
}

static int serve_folder(request_rec *r, const char *path)
{
    request_rec *folder = find_folder(r, path);
    if (!folder) {
        return reply_error_from_handler(
            r, HTTP_NOT_FOUND,
            "The argument folder must be the path of a folder that has SetHandler mlr and "
            "MLRIndex, such as /records/.");
    }
    if (subrequest_met_fault(folder)) {
        return reply_error_from_handler(
            r, HTTP_SERVICE_UNAVAILABLE,
            "httpd cannot read that folder, or an .htaccess on the way to it.");
    }
    if (!request_indexed_folder(folder)) {
        return indexed_refuse_without_index(r);
    }
    request_rec *top = find_top(r, folder);
    if (!top) {
        return reply_error_from_handler(r, HTTP_NOT_FOUND,
                                        "MLRIndex stands in a section above that folder, whose "
                                        "own folder is not published there.");
    }
    if (r->method_number == M_POST) {
        return serve_refresh(r, folder, top);
    }
    return send_overview(r, folder, top, (mlr_overview_t){0});
}

static int serve_status(request_rec *r)
{
    if (!has_handler(r, STATUS_HANDLER)) {
        return DECLINED;
    }
    ap_allow_standard_methods(r, REPLACE_ALLOW, M_GET, M_POST, M_OPTIONS, -1);
    if (r->method_number == M_OPTIONS) {
        return DECLINED;
    }
    if (r->method_number != M_GET && r->method_number != M_POST) {
        return HTTP_METHOD_NOT_ALLOWED;
    }
    const int status = ap_discard_request_body(r);
    if (status != OK) {
        return status;
    }
    const char *refusal = operator_refusal(r);
    if (refusal) {
        return reply_error_from_handler(r, HTTP_FORBIDDEN, refusal);
    }
    const char *path = query_form_value(r->pool, request_query(r), "folder");
    if (path && *path) {
        return serve_folder(r, path);
    }
    if (r->method_number == M_POST) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        "Name the folder to refresh, as in ?folder=/records/.");
    }
    return send_overview(r, NULL, NULL, (mlr_overview_t){0});
}

void status_register(void)
{
    counters_register();
    ap_hook_handler(serve_status, NULL, NULL, APR_HOOK_MIDDLE);
}
