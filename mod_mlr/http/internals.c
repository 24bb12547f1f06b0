#include "http/internals.h"

#include <http_ssl.h>

#define PARENT_KEY "mod_mlr:parent"
#define ASKING_NOTE "mlr-asking"
#define FOLLOWING_KEY "mod_mlr:following"
/* Where mod_rewrite remembers the flag END, in the pool that a request shares with its redirects.
 */
#define REWRITE_END_KEY "rewrite_really_last"

/* The default of LimitInternalRecursion. */
enum { MAX_REDIRECTS = 10 };

/* In the parent's pool while subrequest_through_rewrites() runs. */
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
    void *parent = NULL;
    if (!r->main && r->assbackwards) {
        apr_pool_userdata_get(&parent, PARENT_KEY, r->pool);
        r->main = parent;
        r->log = parent ? &quiet : r->log;
    }
    return DECLINED;
}

/* The other modules on this hook would log or count a request that nobody sent. */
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

/* Passes on what rules use to tell an internal redirect from a client's request. */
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

static int begin_as_client(request_rec *r)
{
    if (subrequest_is_ours(r)) {
        r->protocol = r->main->protocol;
        r->the_request = apr_pstrcat(r->pool, "GET ", r->unparsed_uri, " ", r->protocol, NULL);
        apr_table_clear(r->subprocess_env);
        const following_t *following = following_of(r->main);
        if (following && following->previous) {
            continue_from(r, following->previous);
        }
        run_setenvif(r);
    }
    return leave_parent(r);
}

/* The subrequest has no parent while mod_rewrite runs, and while httpd decides whether to parse
 * headers and check access. It has one for the directory walk, whose cache is the parent's, and
 * for authentication, since Digest credentials name the parent's URL. */
void internals_register(void)
{
    enum { EARLIEST = APR_HOOK_REALLY_FIRST - 2, REWRITE = APR_HOOK_FIRST };
    ap_hook_pre_translate_name(begin_as_client, NULL, NULL, EARLIEST);
    ap_hook_map_to_storage(rejoin_parent, NULL, NULL, EARLIEST);
    ap_hook_post_perdir_config(leave_parent, NULL, NULL, APR_HOOK_REALLY_LAST);
    ap_hook_access_checker(rejoin_parent, NULL, NULL, EARLIEST);
    ap_hook_fixups(leave_parent, NULL, NULL, REWRITE - 1);
    ap_hook_fixups(rejoin_parent, NULL, NULL, REWRITE + 1);
}

/* For a file that needs a client certificate, mod_ssl would start a new handshake, which ends the
 * connection of a client that has none. On a secondary connection, as in HTTP/2, it refuses the
 * file instead. So the connection passes for one during the look-up. */
static request_rec *look_up_without_handshake(request_rec *r, const char *path)
{
    conn_rec *connection = r->connection;
    conn_rec primary = *connection;
    if (!primary.master && ap_ssl_conn_is_ssl(connection)) {
        connection->master = &primary;
    }
    request_rec *subrequest = ap_sub_req_lookup_uri(path, r, NULL);
    connection->master = primary.master;
    return subrequest;
}

request_rec *subrequest_for(request_rec *r, const char *path)
{
    apr_table_setn(r->notes, ASKING_NOTE, "");
    request_rec *subrequest = look_up_without_handshake(r, path);
    subrequest->main = r;
    apr_table_unset(r->notes, ASKING_NOTE);
    return subrequest;
}

/* Where mod_rewrite's handler would redirect to, or NULL. */
static const char *redirect_target(const request_rec *r)
{
    if (r->status != HTTP_OK || !has_handler(r, "redirect-handler")) {
        return NULL;
    }
    const char *path = skip_prefix_nocase(r->filename, "redirect:");
    return path && r->args ? apr_pstrcat(r->pool, path, "?", r->args, NULL) : path;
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

int subrequest_status_for_anonymous(request_rec *r, const char *path)
{
    static char nobody[] = "0.0.0.0";
    const char *host = apr_table_get(r->headers_in, "Host");
    request_rec anonymous = *r;
    apr_pool_create(&anonymous.pool, r->pool);
    anonymous.headers_in = apr_table_make(anonymous.pool, 1);
    apr_table_setn(anonymous.headers_in, "Host", host ? host : "");
    anonymous.user = NULL;
    anonymous.useragent_ip = anonymous.useragent_host = nobody;
    anonymous.double_reverse = -1; /* a failed name lookup, so that none is made */
    int status = HTTP_FORBIDDEN;
    if (apr_sockaddr_info_get(&anonymous.useragent_addr, nobody, APR_INET, 0, 0, anonymous.pool) ==
        APR_SUCCESS) {
        status = subrequest_for(&anonymous, path)->status;
    }
    apr_pool_destroy(anonymous.pool);
    return status;
}
