/* Checks and builds the URLs of documents. mlr.h declares these functions. */
#include "mlr.h"
#include "util/pool.h"
#include "value/iri.h"

/* Leaves room in an IRI for the fragments that records add. */
enum { LONGEST_URL = 12 * 1024 };

const char *mlr_url_check(apr_pool_t *pool, const char *text)
{
    const char *url = iri_repair(pool, text);
    if (!url || strchr(url, '#') || strlen(url) > LONGEST_URL) {
        return NULL;
    }
    return url;
}

const char *mlr_url_normalize_path(apr_pool_t *pool, const char *encoded_path)
{
    return iri_normalize_path(pool, encoded_path);
}

const char *mlr_url_escape_path(apr_pool_t *pool, const char *file_path)
{
    return iri_escape_path(pool, file_path);
}

const char *mlr_url_to_uri(apr_pool_t *pool, const char *iri)
{
    return iri_to_uri(pool, iri);
}

const char *mlr_url_with(apr_pool_t *pool, const char *url, const char *name, const char *value)
{
    if (!value) {
        return url;
    }
    const char *separator = strchr(url, '?') ? "&" : "?";
    return pool_strcat(pool, url, separator, name, "=", iri_escape(pool, value), NULL);
}
