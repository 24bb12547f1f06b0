/* Writes a request's arguments into a query. */
#include "oai/request.h"

#include "util/buffer.h"
#include "value/iri.h"

static void add_argument(buffer_t *url, const char *name, const char *value)
{
    if (value) {
        buffer_add_char(url, '&');
        buffer_add_text(url, name);
        buffer_add_char(url, '=');
        buffer_add_text(url, *value ? iri_escape(url->pool, value) : "");
    }
}

const char *oai_request_url(apr_pool_t *pool, const char *endpoint, const oai_request_t *request)
{
    buffer_t url = buffer_make(pool);
    buffer_add_text(&url, endpoint);
    buffer_add_text(&url, strchr(endpoint, '?') ? "&verb=" : "?verb=");
    buffer_add_text(&url, oai_verb_name(request->verb));
    if (request->token) {
        add_argument(&url, "resumptionToken", request->token);
    } else {
        add_argument(&url, "identifier", request->identifier);
        add_argument(&url, "metadataPrefix", request->prefix);
        add_argument(&url, "set", request->set);
        add_argument(&url, "from", request->from);
        add_argument(&url, "until", request->until);
    }
    return buffer_text(&url);
}
