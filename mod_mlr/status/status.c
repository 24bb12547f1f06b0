/* The handler finds the folder that `folder=` names, and sends its overview or has it refreshed. */
#include "status/status.h"

#include "access/client.h"
#include "access/request.h"
#include "access/subrequest.h"
#include "http/accept.h"
#include "publish/indexed.h"
#include "reply/caching.h"
#include "reply/headers.h"
#include "reply/reply.h"
#include "reply/visitor.h"
#include "status/counters.h"
#include "status/folders.h"
#include "status/operator.h"
#include "status/record.h"
#include "status/refresh.h"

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

static mlr_overview_t begin_overview(request_rec *r, request_rec *folder, request_rec *top)
{
    mlr_overview_t overview = {0};
    if (prefers_page(r)) {
        mlr_visitor_t *visitor = visitor_of(r);
        if (folder) {
            visitor_set_home(r, visitor, folder->uri);
        }
        overview.visitor = visitor;
        folders_list_indexed(r, &overview);
    }
    if (folder) {
        overview.folder = folder->uri;
        const char *path = mlr_url_escape_path(r->pool, top->uri);
        overview.index_url = request_resolve(config_of(top)->base_url ? top : r, path);
    }
    return overview;
}

static int send_in_format(request_rec *r, mlr_overview_t *overview, int status)
{
    overview->now = apr_time_now();
    counters_read(overview);
    const char *body = overview->visitor ? mlr_overview_page(r->pool, overview)
                                         : mlr_overview_json(r->pool, overview);
    if (!body) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    headers_set_representation(r, overview->visitor ? mlr_format_named("html")->content_type
                                                    : "application/json");
    caching_restrict(r, "no-store");
    return reply_from_handler(r, (reply_t){.status = status, .body = body, .length = strlen(body)});
}

/* A browser gets the operator's page, which links to the folders that there are. */
static int refuse_folder(request_rec *r, int status, const char *cause)
{
    mlr_overview_t overview = begin_overview(r, NULL, NULL);
    if (!overview.visitor) {
        return reply_error_from_handler(r, status, cause);
    }
    overview.trouble = MLR_TROUBLE_FOLDER;
    overview.cause = cause;
    return send_in_format(r, &overview, status);
}

/* An argument that makes no sense gives the whole report. */
static void read_view(const request_rec *r, mlr_overview_t *overview)
{
    size_t page = 1;
    request_read_count(r, "page", &page);
    for (mlr_report_list_t list = 0; list < MLR_REPORT_LISTS; list++) {
        if (text_equals(request_form_argument(r, "list"), mlr_report_list_names[list])) {
            overview->part = (mlr_report_part_t){list, request_form_argument(r, "name"), page};
        }
    }
    overview->file = request_form_argument(r, "file");
    request_read_count(r, "record", &overview->position);
}

static mlr_index_status_t read_index(request_rec *r, request_rec *folder, request_rec *top,
                                     mlr_overview_t *overview)
{
    mlr_index_t *index = NULL;
    mlr_index_status_t status = indexed_open(r, config_of(folder)->index, &index);
    if (status.code != MLR_INDEX_OK) {
        return status;
    }
    if (overview->file) {
        if (mlr_index_has_file(index, overview->file) && record_review(r, top, overview)) {
            return status;
        }
        overview->trouble = MLR_TROUBLE_FILE;
        overview->part.page = 0;
    }
    mlr_report_t *report = apr_palloc(r->pool, sizeof *report);
    if (overview->part.page > 0) {
        status =
            mlr_index_report_part(index, request_indexed_folder(folder), overview->part, report);
    } else {
        status = mlr_index_report(index, request_indexed_folder(folder), report);
    }
    overview->report = status.code == MLR_INDEX_OK ? report : NULL;
    return status;
}

static int send_overview(request_rec *r, request_rec *folder, request_rec *top,
                         mlr_overview_t *overview)
{
    static const int statuses[] = {
        [MLR_NO_TROUBLE] = HTTP_OK,
        [MLR_TROUBLE_FILE] = HTTP_NOT_FOUND,
        [MLR_TROUBLE_INDEX] = HTTP_SERVICE_UNAVAILABLE,
        [MLR_TROUBLE_BUSY] = HTTP_CONFLICT,
        [MLR_TROUBLE_DELETIONS] = HTTP_CONFLICT,
        [MLR_TROUBLE_REFRESH] = HTTP_SERVICE_UNAVAILABLE,
    };
    const index_config_t *config = config_of(folder)->index;
    const mlr_index_status_t status = read_index(r, folder, top, overview);
    if (status.code != MLR_INDEX_OK && status.code != MLR_INDEX_ABSENT && !overview->trouble) {
        if (!overview->visitor) {
            return indexed_refuse(r, config, status);
        }
        indexed_log(r, config, status);
        overview->trouble = MLR_TROUBLE_INDEX;
        overview->cause = apr_pstrcat(r->pool, config->file_name, ": ", status.detail, NULL);
    }
    if (!overview->review && overview->part.page == 0) {
        folders_list_harvests(r, folder, overview);
    }
    return send_in_format(r, overview, statuses[overview->trouble]);
}

static int serve_refresh(request_rec *r, request_rec *folder, request_rec *top)
{
    size_t deletions = 0;
    if (!request_read_count(r, "deletions", &deletions)) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        "The argument deletions must be a whole number.");
    }

    /* To drop the client's certificate, a stranger's look-up has to drop TLS too. A folder
     * that insists on TLS would then seem closed to strangers, and all its records be deleted. */
    if (top->status != HTTP_OK && client_has_certificate(r)) {
        return reply_error_from_handler(r, HTTP_FORBIDDEN,
                                        "What a stranger may fetch of this folder cannot be told. "
                                        "Ask for the refresh without a client certificate.");
    }
    if (!prefers_page(r)) {
        return refresh_serve(r, top, deletions);
    }
    mlr_overview_t overview = begin_overview(r, folder, top);
    refresh_for_page(r, top, deletions, &overview);
    return send_overview(r, folder, top, &overview);
}

static int serve_folder(request_rec *r, const char *path)
{
    request_rec *folder = folders_find(r, path);
    if (!folder) {
        return refuse_folder(
            r, HTTP_NOT_FOUND,
            "The argument folder must be the path of a folder that has SetHandler mlr and "
            "MLRIndex, such as /records/.");
    }
    if (subrequest_met_fault(folder)) {
        return refuse_folder(r, HTTP_SERVICE_UNAVAILABLE,
                             "httpd cannot read that folder, or an .htaccess on the way to it.");
    }
    if (!request_indexed_folder(folder)) {
        return refuse_folder(r, HTTP_NOT_FOUND, "This folder has no index (MLRIndex).");
    }
    request_rec *top = folders_find_top(r, folder);
    if (!top) {
        return refuse_folder(r, HTTP_NOT_FOUND,
                             "MLRIndex stands in a section above that folder, whose "
                             "own folder is not published there.");
    }
    if (r->method_number == M_POST) {
        return serve_refresh(r, folder, top);
    }
    mlr_overview_t overview = begin_overview(r, folder, top);
    if (overview.visitor) {
        read_view(r, &overview);
    }
    return send_overview(r, folder, top, &overview);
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
    const char *path = request_form_argument(r, "folder");
    if (path) {
        return serve_folder(r, path);
    }
    if (r->method_number == M_POST) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        "Name the folder to refresh, as in ?folder=/records/.");
    }
    mlr_overview_t overview = begin_overview(r, NULL, NULL);
    return send_in_format(r, &overview, HTTP_OK);
}

void status_register(void)
{
    counters_register();
    ap_hook_handler(serve_status, NULL, NULL, APR_HOOK_MIDDLE);
}
