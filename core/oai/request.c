/* Writes a request's arguments into a query. */
#include "oai/request.h"

#include "mlr.h"

const char *oai_request_url(apr_pool_t *pool, const char *endpoint, const oai_request_t *request)
{
    const char *url = mlr_url_with(pool, endpoint, "verb", oai_verb_name(request->verb));
    if (request->token) {
        return mlr_url_with(pool, url, "resumptionToken", request->token);
    }
    url = mlr_url_with(pool, url, "identifier", request->identifier);
    url = mlr_url_with(pool, url, "metadataPrefix", request->prefix);
    url = mlr_url_with(pool, url, "set", request->set);
    url = mlr_url_with(pool, url, "from", request->from);
    return mlr_url_with(pool, url, "until", request->until);
}
