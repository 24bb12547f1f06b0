/* All that leans on httpd's internals rather than on its interfaces. With a new release of httpd,
 * this is the file to check. Each trick says why it is needed, and which test in tests/http/ guards
 * it.
 *
 * Most of it is about subrequests. A listing must show just what httpd would serve to this client,
 * but an ordinary subrequest is spared redirecting rewrite rules, SetEnvIf, and access control
 * wherever its configuration equals its parent's. httpd and its modules tell a subrequest by
 * `r->main`, so ours are detached from their parent for some phases:
 *
 *     translate_name     detached, for the server's rewrite rules
 *     map_to_storage     attached, since the directory walk shares the parent's cache
 *     header_parser      detached, so that it runs, and httpd then decides to check access
 *     access checks      attached, since Digest credentials name the parent's URL
 *     fixups             detached around mod_rewrite's, for the per-directory rules
 *
 * Guarded by test_a_refused_file_is_in_no_listing and test_digest_credentials_reach_the_files. */
#include "access/internals.h"

#include <http_ssl.h>

#include "access/hook_order.h"

/* In a subrequest's pool: its parent, while it is detached. */
#define PARENT_KEY "mod_mlr:parent"
/* Among a request's notes while it makes one of our subrequests. */
#define ASKING_NOTE "mlr-asking"
/* Among a subrequest's notes while httpd walks the directories that lead to its file. */
#define WALKING_NOTE "mlr-walking"

/* In a request's pool: a following_t, while subrequest_through_rewrites() runs. */
#define FOLLOWING_KEY "mod_mlr:following"
/* In a request's pool: mod_rewrite's own mark that a rule with the flag END has matched. */
#define REWRITE_END_KEY "rewrite_really_last"

/* The default of LimitInternalRecursion. */
enum { MAX_REDIRECTS = 10 };

/* The state of a look-up that follows internal redirects. */
typedef struct {
    request_rec *previous; /* the subrequest that asked for an internal redirect, or NULL */
} following_t;

/* The client did not ask for what it is refused here, so that is no error of its own to log, or
 * to be banned for. A broken .htaccess is an alert, and still shows. */
static const struct ap_logconf quiet = {.level = APLOG_CRIT};

static bool subrequest_is_ours(const request_rec *r)
{
    return r->main && apr_table_get(r->main->notes, ASKING_NOTE);
}

static const following_t *following_of(const request_rec *parent)
{
    void *following = NULL;
    apr_pool_userdata_get(&following, FOLLOWING_KEY, parent->pool);
    return following;
}

bool subrequest_is_for_listing(const request_rec *r)
{
    return subrequest_is_ours(r) && !following_of(r->main);
}

static int leave_parent(request_rec *r)
{
    if (subrequest_is_ours(r)) {
        apr_pool_userdata_setn(r->main, PARENT_KEY, NULL, r->pool);
        r->main = NULL;
        r->log = &quiet;
    }
    return DECLINED;
}

static int rejoin_parent(request_rec *r)
{
    /* httpd sets `assbackwards` in every subrequest, so this spares real requests the look-up. */
    if (r->main || !r->assbackwards) {
        return DECLINED;
    }
    void *parent = NULL;
    apr_pool_userdata_get(&parent, PARENT_KEY, r->pool);
    if (parent) {
        r->main = parent;
        r->log = &quiet;
    }
    return DECLINED;
}

/* The server's SetEnvIf lines run in post_read_request, which a subrequest skips, and `Require env`
 * may depend on them. Only that module's hook is called, since the others would log or count a
 * request that nobody sent. Guarded by test_a_refused_file_is_in_no_listing. */
static void run_setenvif(request_rec *r)
{
    const apr_array_header_t *hooks = ap_hook_get_post_read_request();
    for (int i = 0; i < hooks->nelts; i++) {
        const ap_LINK_post_read_request_t *hook =
            &APR_ARRAY_IDX(hooks, i, ap_LINK_post_read_request_t);
        if (strcmp(hook->szName, "mod_setenvif.c") == 0) {
            hook->pFunc(r);
        }
    }
}

/* A subrequest cannot be redirected internally, so a new one takes its place. This gives it what
 * rewrite rules use to tell a redirect from a client's request, as httpd's own redirect would.
 * Guarded by test_only_the_arguments_that_choose_the_file_name_it. */
static void continue_from(request_rec *r, const request_rec *previous)
{
    r->the_request = apr_pstrdup(r->pool, previous->the_request);
    const apr_array_header_t *variables = apr_table_elts(previous->subprocess_env);
    for (int i = 0; i < variables->nelts; i++) {
        const apr_table_entry_t *variable = &APR_ARRAY_IDX(variables, i, apr_table_entry_t);
        apr_table_setn(r->subprocess_env, apr_pstrcat(r->pool, "REDIRECT_", variable->key, NULL),
                       apr_pstrdup(r->pool, variable->val));
    }
    apr_table_setn(r->subprocess_env, "REDIRECT_STATUS", "200");
    void *has_ended = NULL;
    apr_pool_userdata_get(&has_ended, REWRITE_END_KEY, previous->pool);
    if (has_ended) {
        apr_pool_userdata_setn("1", REWRITE_END_KEY, NULL, r->pool);
    }
}

/* A subrequest inherits its parent's request line and variables. Rules must see those that a
 * client's request for this path would have. */
static int begin_as_client(request_rec *r)
{
    if (subrequest_is_ours(r)) {
        r->protocol = r->main->protocol;
        r->the_request =
            apr_pstrcat(r->pool, r->method, " ", r->unparsed_uri, " ", r->protocol, NULL);
        apr_table_clear(r->subprocess_env);
        const following_t *following = following_of(r->main);
        if (following && following->previous) {
            continue_from(r, following->previous);
        }
        run_setenvif(r);
    }
    return leave_parent(r);
}

/* httpd answers 403 both for a rule and for a folder or an .htaccess that it may not read. Only the
 * second ends the look-up between these two hooks. Guarded by test_a_fault_is_no_deletion. */
static int begin_directory_walk(request_rec *r)
{
    rejoin_parent(r);
    if (subrequest_is_ours(r)) {
        apr_table_setn(r->notes, WALKING_NOTE, "");
    }
    return DECLINED;
}

static int end_directory_walk(request_rec *r)
{
    if (r->main) {
        apr_table_unset(r->notes, WALKING_NOTE);
    }
    return DECLINED;
}

bool subrequest_met_fault(const request_rec *subrequest)
{
    return ap_is_HTTP_SERVER_ERROR(subrequest->status) ||
           (subrequest->status == HTTP_FORBIDDEN && apr_table_get(subrequest->notes, WALKING_NOTE));
}

/* The hooks carry out the table at the top of this file. */
void internals_register(void)
{
    ap_hook_pre_translate_name(begin_as_client, NULL, NULL, HOOK_BEFORE_ALL);
    ap_hook_map_to_storage(begin_directory_walk, NULL, NULL, HOOK_BEFORE_ALL);
    ap_hook_post_perdir_config(end_directory_walk, NULL, NULL, HOOK_BEFORE_ALL);
    ap_hook_post_perdir_config(leave_parent, NULL, NULL, APR_HOOK_REALLY_LAST);
    ap_hook_access_checker(rejoin_parent, NULL, NULL, HOOK_BEFORE_ALL);
    ap_hook_fixups(leave_parent, NULL, NULL, HOOK_BEFORE_REWRITE);
    ap_hook_fixups(rejoin_parent, NULL, NULL, HOOK_AFTER_REWRITE);
}

/* For a file that needs a client certificate, mod_ssl would start a new handshake, which ends the
 * connection of a client that has none. On a secondary connection, as in HTTP/2, it refuses the
 * file instead. So the connection passes for one during the look-up.
 * Guarded by test_a_file_that_needs_a_certificate_costs_a_stranger_only_that_file. */
static request_rec *look_up_without_handshake(request_rec *r, const char *method, const char *path)
{
    conn_rec *connection = r->connection;
    conn_rec primary = *connection;
    if (!primary.master && ap_ssl_conn_is_ssl(connection)) {
        connection->master = &primary;
    }
    request_rec *subrequest = ap_sub_req_method_uri(method, path, r, NULL);
    connection->master = primary.master;
    return subrequest;
}

request_rec *subrequest_for(request_rec *r, const char *path)
{
    return subrequest_with_method(r, "GET", path);
}

request_rec *subrequest_with_method(request_rec *r, const char *method, const char *path)
{
    apr_table_setn(r->notes, ASKING_NOTE, "");
    /* It inherits the log level, and httpd refuses a malformed path before any of our hooks runs.
     */
    const struct ap_logconf *log = r->log;
    r->log = &quiet;
    request_rec *subrequest = look_up_without_handshake(r, method, path);
    r->log = log;
    /* A refusal may have ended the look-up in a phase in which it was detached. */
    subrequest->main = r;
    apr_table_unset(r->notes, ASKING_NOTE);
    return subrequest;
}

/* A per-directory rewrite rule names this handler of mod_rewrite's, and leaves the new path in
 * `filename`, after "redirect:". Guarded by test_only_the_arguments_that_choose_the_file_name_it.
 */
bool internals_will_redirect(const request_rec *r)
{
    return has_handler(r, "redirect-handler");
}

/* Where mod_rewrite's handler would redirect to, or NULL. */
static const char *redirect_target(const request_rec *r)
{
    if (r->status != HTTP_OK || !internals_will_redirect(r)) {
        return NULL;
    }
    const char *path = skip_prefix_nocase(r->filename, "redirect:");
    if (!path) {
        return NULL;
    }
    return text_join(r->pool, path, "?", r->args);
}

request_rec *subrequest_through_rewrites(request_rec *r, const char *target)
{
    following_t following = {0};
    apr_pool_userdata_setn(&following, FOLLOWING_KEY, NULL, r->pool);
    request_rec *found = subrequest_for(r, target);
    for (int i = 0; i < MAX_REDIRECTS && redirect_target(found); i++) {
        following.previous = found;
        found = subrequest_for(r, redirect_target(found));
        ap_destroy_sub_req(following.previous);
    }
    apr_pool_userdata_setn(NULL, FOLLOWING_KEY, NULL, r->pool);
    return found;
}

/* A subrequest takes the client's identity from its parent, so the parent has to be a copy of the
 * request without it. Guarded by test_a_listing_that_depends_on_who_asks_is_private. */
static request_rec *anonymous_copy(const request_rec *r, apr_pool_t *pool, const char *host)
{
    static char nobody[] = "0.0.0.0";
    request_rec *anonymous = apr_pmemdup(pool, r, sizeof *r);
    anonymous->pool = pool;
    anonymous->headers_in = apr_table_make(pool, 1);
    apr_table_setn(anonymous->headers_in, "Host", host ? host : "");
    anonymous->user = NULL;
    anonymous->useragent_ip = nobody;
    anonymous->useragent_host = nobody;
    anonymous->double_reverse = -1; /* a failed name lookup, so that none is made */
    if (apr_sockaddr_info_get(&anonymous->useragent_addr, nobody, APR_INET, 0, 0, pool) !=
        APR_SUCCESS) {
        return NULL;
    }
    return anonymous;
}

static int status_for_anonymous(request_rec *r, const char *path)
{
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, r->pool);
    request_rec *anonymous = anonymous_copy(r, pool, apr_table_get(r->headers_in, "Host"));
    int status = HTTP_FORBIDDEN;
    if (anonymous) {
        status = subrequest_for(anonymous, path)->status;
    }
    apr_pool_destroy(pool);
    return status;
}

bool subrequest_is_private(request_rec *r, const request_rec *found, const char *path)
{
    return found->user || found->status != HTTP_OK || status_for_anonymous(r, path) != HTTP_OK;
}

/* Rules can also ask for the connection's own address and certificate. mod_ssl keeps its state
 * among the connection's configuration, and without that takes the connection for a plain one.
 * Guarded by test_a_certificate_of_the_refresher_opens_nothing. */
static conn_rec *connection_of_stranger(request_rec *r, const request_rec *stranger)
{
    conn_rec *connection = apr_pmemdup(r->pool, r->connection, sizeof *connection);
    connection->client_addr = stranger->useragent_addr;
    connection->client_ip = stranger->useragent_ip;
    connection->remote_host = stranger->useragent_host;
    connection->double_reverse = -1;
    if (internals_has_certificate(r)) {
        connection->master = NULL;
        connection->conn_config = ap_create_conn_config(r->pool);
        ap_set_core_module_config(connection->conn_config,
                                  ap_get_core_module_config(r->connection->conn_config));
    }
    return connection;
}

/* Guarded by test_the_index_holds_only_what_a_stranger_may_fetch. */
request_rec *internals_stranger(request_rec *r)
{
    const char *name = r->server->server_hostname;
    const char *host = name;
    if (r->server->port != 0 && r->server->port != ap_default_port(r)) {
        host = apr_psprintf(r->pool, "%s:%d", name, r->server->port);
    }
    request_rec *stranger = anonymous_copy(r, r->pool, host);
    if (!stranger) {
        return NULL;
    }
    stranger->hostname = name;
    stranger->parsed_uri.port_str = NULL;
    stranger->connection = connection_of_stranger(r, stranger);
    return stranger;
}

bool internals_has_certificate(request_rec *r)
{
    const char *serial =
        ap_ssl_var_lookup(r->pool, r->server, r->connection, r, "SSL_CLIENT_M_SERIAL");
    return serial && *serial;
}

bool internals_is_identified(request_rec *r)
{
    return r->user || internals_has_certificate(r);
}

/* A rewrite in the server's context makes no redirect, and shows only in a note of mod_rewrite's.
 * Guarded by test_a_query_that_chooses_the_file_is_part_of_its_name. */
bool internals_is_rewritten(const request_rec *r)
{
    const char *note = apr_table_get(r->notes, "mod_rewrite_rewritten");
    return r->prev || (note && *note == '1');
}

/* A look-up ends at a type map, whose handler in mod_negotiation goes on to a variant without
 * regard to the query. Guarded by test_a_stray_query_does_not_rename_a_negotiated_file. */
const char *internals_file_looked_up(const request_rec *r)
{
    if (r->prev && has_handler(r->prev, "type-map")) {
        return r->prev->filename;
    }
    return r->filename;
}

/* httpd adds a request's filters only when it runs the handler, so the hook is run here. For
 * AddOutputFilterByType, mod_filter adds one named "BYTYPE:..." to files of every type, and decides
 * later. Guarded by test_a_file_that_passes_a_filter_or_a_script_is_not_read_from_disk. */
bool internals_has_content_filter(request_rec *subrequest)
{
    ap_run_insert_filter(subrequest);
    for (const ap_filter_t *f = subrequest->output_filters; f && f->r == subrequest; f = f->next) {
        if (f->frec->ftype < AP_FTYPE_CONTENT_SET &&
            !skip_prefix_nocase(f->frec->name, "BYTYPE:")) {
            return true;
        }
    }
    return false;
}

/* mod_dir serves an index file whatever the handler is, but only where the file's type is that of a
 * directory. Guarded by test_directory_index. */
void internals_hide_directory(request_rec *r)
{
    r->finfo.filetype = APR_UNKFILE;
}

void internals_reveal_directory(request_rec *r)
{
    if (r->finfo.filetype == APR_UNKFILE) {
        r->finfo.filetype = APR_DIR;
    }
}

static apr_status_t remove_module(void *added)
{
    ap_remove_module(added);
    return APR_SUCCESS;
}

/* A module's directives are fixed when it is loaded, so those that depend on which other modules
 * are there need a module of their own, as mod_perl's do. The cleanup runs before mod_so unloads
 * any module, having been registered later. Guarded by test_a_restart_may_bring_or_remove_an_owner.
 */
const char *internals_add_module(apr_pool_t *pool, const char *file_name, const char *symbol,
                                 const command_rec *directives)
{
    module *added = apr_palloc(pool, sizeof *added);
    *added = (module){STANDARD20_MODULE_STUFF, .cmds = directives};
    added->name = file_name;
    const char *error = ap_add_module(added, pool, symbol);
    if (!error) {
        apr_pool_cleanup_register(pool, added, remove_module, apr_pool_cleanup_null);
    }
    return error;
}

bool internals_has_error_document(const request_rec *r, int status)
{
    const core_dir_config *core = ap_get_core_module_config(r->per_dir_config);
    const int index = ap_index_of_response(status);
    return core->response_code_exprs &&
           apr_hash_get(core->response_code_exprs, &index, sizeof index);
}
