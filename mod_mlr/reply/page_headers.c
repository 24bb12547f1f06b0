/* Our pages show other people's text. They need no script, and load nothing but the operator's
 * stylesheet with its fonts and images. */
#include "reply/page_headers.h"

#include "access/request.h"
#include "reply/visitor.h"

/* " https://example.org" for a URL there. It is "" for NULL, and for a host that a policy cannot
 * name. */
static const char *source_of(apr_pool_t *pool, const char *url)
{
    if (!url) {
        return "";
    }
    const char *host = strstr(url, "://") + strlen("://");
    const char *end = host + strcspn(host, "/?");
    for (const char *at = host; at < end; at++) {
        if (!is_alphanumeric(*at) && !strchr(".:-", *at)) {
            return "";
        }
    }
    return apr_pstrcat(pool, " ", apr_pstrmemdup(pool, url, (size_t)(end - url)), NULL);
}

static const char *policy_of(request_rec *r)
{
    const config_t *config = config_of(r);
    const char *own = apr_pstrcat(r->pool, " 'self'", source_of(r->pool, config->base_url), NULL);
    const char *styles = "";
    if (config->stylesheet) {
        const char *source = own;
        if (*config->stylesheet != '/') {
            source = source_of(r->pool, config->stylesheet);
        }
        styles = apr_psprintf(r->pool, "%s; font-src%s; img-src%s", source, source, source);
    }
    return apr_psprintf(
        r->pool, "default-src 'none'; style-src 'unsafe-inline'%s; base-uri 'none'; form-action%s",
        styles, own);
}

void page_headers_set(request_rec *r)
{
    apr_table_addn(r->headers_out, "Content-Security-Policy", policy_of(r));
    apr_table_mergen(r->headers_out, "Vary", "Accept-Language");
    r->content_languages = NULL;
    apr_table_setn(r->headers_out, "Content-Language", visitor_language(r));
}
