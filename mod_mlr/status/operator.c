/* Where the configuration lets everyone in, only a client on the same machine is the operator. */
#include "status/operator.h"

#include "access/client.h"
#include "access/lookup.h"
#include "access/subrequest.h"

static bool is_in_subnet(const request_rec *r, const char *address, const char *bits)
{
    apr_ipsubnet_t *subnet = NULL;
    return apr_ipsubnet_create(&subnet, address, bits, r->pool) == APR_SUCCESS &&
           apr_ipsubnet_test(subnet, r->useragent_addr);
}

/* As `Require local`. */
static bool has_local_address(const request_rec *r)
{
    return apr_sockaddr_equal(r->connection->local_addr, r->useragent_addr) ||
           is_in_subnet(r, "127.0.0.0", "8") || is_in_subnet(r, "::1", NULL);
}

/* Unless it is told otherwise, nginx adds none of the headers, but it speaks HTTP/1.0. */
static bool shows_proxy(const request_rec *r)
{
    static const char *const of_proxies[] = {"Forwarded", "X-Forwarded-For", "X-Real-IP", "Via"};
    for (size_t i = 0; i < COUNT_OF(of_proxies); i++) {
        if (apr_table_get(r->headers_in, of_proxies[i])) {
            return true;
        }
    }
    return r->proto_num < HTTP_VERSION(1, 1);
}

/* A login may redirect strangers, but any other redirect says nothing of who is let in. */
static bool keeps_strangers_out(request_rec *r)
{
    if (r->user || lookup_may_need_certificate(r)) {
        return true;
    }
    request_rec *stranger = client_as_stranger(r);
    if (!stranger) {
        return false;
    }
    /* A proxy on this machine lends its address to strangers too, who then pass `Require local`. */
    if (has_local_address(r)) {
        stranger->connection = r->connection;
        stranger->useragent_addr = r->useragent_addr;
        stranger->useragent_ip = r->useragent_ip;
    }
    const char *target = text_join(r->pool, mlr_url_escape_path(r->pool, r->uri), "?", r->args);
    const int status = subrequest_with_method(stranger, r->method, target)->status;
    return status == HTTP_UNAUTHORIZED || status == HTTP_FORBIDDEN;
}

/* A browser says where a request comes from. A program sends neither header. */
static bool is_from_another_site(const request_rec *r)
{
    const char *site = apr_table_get(r->headers_in, "Sec-Fetch-Site");
    if (site) {
        return !text_is_one_of(site, "same-origin none");
    }
    const char *origin = apr_table_get(r->headers_in, "Origin");
    if (!origin) {
        return false;
    }
    const char *authority = strstr(origin, "://");
    return !authority ||
           !text_equals_nocase(authority + strlen("://"), apr_table_get(r->headers_in, "Host"));
}

const char *operator_refusal(request_rec *r)
{
    const bool is_on_this_machine = has_local_address(r) && !shows_proxy(r);
    if (!is_on_this_machine && !keeps_strangers_out(r)) {
        return "No Require keeps strangers out of this handler, so it answers only clients on the "
               "server's own machine.";
    }
    if (r->method_number == M_POST && is_from_another_site(r)) {
        return "A page of another site may not start a refresh.";
    }
    return NULL;
}
