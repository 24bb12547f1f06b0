/* A listing must show just what httpd would serve to this client, but an ordinary subrequest is
 * spared redirecting rewrite rules, SetEnvIf, and access control wherever its configuration equals
 * its parent's. httpd and its modules tell a subrequest by `r->main`, so ours are detached from
 * their parent for some phases:
 *
 *     translate_name     detached, for the server's rewrite rules
 *     map_to_storage     attached, since the directory walk shares the parent's cache
 *     header_parser      detached, so that it runs, and httpd then decides to check access
 *     access checks      attached, since Digest credentials name the parent's URL
 *     fixups             detached around mod_rewrite's, for the per-directory rules
 *
 * This leans on httpd's internals. Each trick names the test in tests/http/ that guards it, and
 * this one has test_a_refused_file_is_in_no_listing and test_digest_credentials_reach_the_files. */
#include "access/subrequest.h"

#include <http_ssl.h>

#include "access/hook_order.h"
#include "access/internals.h"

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
void subrequest_register(void)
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
    /* It inherits this level, since httpd refuses a malformed path before our hooks can set it. */
    const struct ap_logconf *log = r->log;
    r->log = &quiet;
    request_rec *subrequest = look_up_without_handshake(r, method, path);
    r->log = log;
    /* A refusal may have ended the look-up in a phase in which it was detached. */
    subrequest->main = r;
    apr_table_unset(r->notes, ASKING_NOTE);
    return subrequest;
}

/* Where mod_rewrite's handler would redirect to, or NULL. The rule has left that in `filename`. */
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
