/* A subrequest takes the client's identity from its parent and from the connection, so a stranger
 * is a copy of both without it. This leans on httpd's internals, and is guarded by
 * test_a_listing_that_depends_on_who_asks_is_private and
 * test_the_index_holds_only_what_a_stranger_may_fetch. */
#include "access/client.h"

#include <http_ssl.h>

#include "access/subrequest.h"

enum { LOOKUP_HAS_FAILED = -1 }; /* as `double_reverse`, it keeps httpd from asking the DNS */

bool client_has_certificate(request_rec *r)
{
    const char *serial =
        ap_ssl_var_lookup(r->pool, r->server, r->connection, r, "SSL_CLIENT_M_SERIAL");
    return serial && *serial;
}

bool client_is_identified(request_rec *r)
{
    return r->user || client_has_certificate(r);
}

/* mod_ssl keeps its state among the connection's configuration, and without that takes the
 * connection for a plain one. Guarded by test_a_certificate_of_the_refresher_opens_nothing. */
static conn_rec *connection_of_stranger(request_rec *stranger)
{
    const conn_rec *own = stranger->connection;
    conn_rec *connection = apr_pmemdup(stranger->pool, own, sizeof *connection);
    connection->client_addr = stranger->useragent_addr;
    connection->client_ip = stranger->useragent_ip;
    connection->remote_host = stranger->useragent_host;
    connection->double_reverse = LOOKUP_HAS_FAILED;
    if (client_has_certificate(stranger)) {
        connection->master = NULL;
        connection->conn_config = ap_create_conn_config(stranger->pool);
        ap_set_core_module_config(connection->conn_config,
                                  ap_get_core_module_config(own->conn_config));
    }
    return connection;
}

/* NULL if the system fails. */
static request_rec *stranger_at(const request_rec *r, apr_pool_t *pool, const char *host)
{
    static char nobody[] = "0.0.0.0";
    request_rec *stranger = apr_pmemdup(pool, r, sizeof *r);
    stranger->pool = pool;
    stranger->headers_in = apr_table_make(pool, 1);
    apr_table_setn(stranger->headers_in, "Host", host ? host : "");
    stranger->user = NULL;
    stranger->useragent_ip = nobody;
    stranger->useragent_host = nobody;
    stranger->double_reverse = LOOKUP_HAS_FAILED;
    if (apr_sockaddr_info_get(&stranger->useragent_addr, nobody, APR_INET, 0, 0, pool) !=
        APR_SUCCESS) {
        return NULL;
    }
    stranger->connection = connection_of_stranger(stranger);
    return stranger;
}

request_rec *client_as_stranger(request_rec *r)
{
    const char *name = r->server->server_hostname;
    const char *host = name;
    if (r->server->port != 0 && r->server->port != ap_default_port(r)) {
        host = apr_psprintf(r->pool, "%s:%d", name, r->server->port);
    }
    request_rec *stranger = stranger_at(r, r->pool, host);
    if (stranger) {
        stranger->hostname = name;
        stranger->parsed_uri.port_str = NULL;
    }
    return stranger;
}

/* A cache keeps each host's answers apart, so this stranger asks for the client's host. */
bool client_matters_to(request_rec *r, const request_rec *found, const char *path)
{
    if (found->user || found->status != HTTP_OK) {
        return true;
    }
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, r->pool);
    request_rec *stranger = stranger_at(r, pool, apr_table_get(r->headers_in, "Host"));
    const bool is_public = stranger && subrequest_for(stranger, path)->status == HTTP_OK;
    apr_pool_destroy(pool);
    return !is_public;
}
