/* A DOI is "10.", the digits of its registrant, a slash, and any suffix (ISO 26324). */
#include "value/doi.h"

#include "util/pool.h"
#include "util/scan.h"
#include "value/iri.h"

static bool starts_doi(const char *at)
{
    const char *registrant = at + strlen("10.");
    const char *slash = registrant + strspn(registrant, "0123456789.");
    return is_digit(*registrant) && slash[0] == '/' && slash[1] != '\0';
}

static const char *find_doi(const char *text)
{
    for (const char *at = text; (at = strstr(at, "10.")) != NULL; at += strspn(at, "0123456789.")) {
        /* The address of a proxy may hold these characters too, as in //10.0.0.1/. */
        const bool is_in_host = at > text && (at[-1] == '.' || is_digit(at[-1]) ||
                                              (at - text >= 2 && strncmp(at - 2, "//", 2) == 0));
        if (!is_in_host && starts_doi(at)) {
            return at;
        }
    }
    return NULL;
}

const char *doi_iri(apr_pool_t *pool, const char *text)
{
    const char *doi = find_doi(text);
    if (!doi) {
        return NULL;
    }

    /* The full stop of a citation is no part of it. */
    size_t length = strlen(doi);
    while (strchr(".,; ", doi[length - 1])) {
        length--;
    }
    doi = pool_strmemdup(pool, doi, length);

    /* A DOI that is written as a URL is percent-encoded already. */
    if (!iri_is_web(text)) {
        doi = iri_escape_path(pool, doi);
    }
    return iri_repair(pool, text_join(pool, "https://doi.org", "/", doi));
}
