#include "value/license.h"

#include "util/pool.h"
#include "util/scan.h"
#include "value/iri.h"

static bool is_creative_commons(const char *url)
{
    const char *host = iri_without_scheme(url);
    return skip_prefix_nocase(host, "creativecommons.org/licenses/") ||
           skip_prefix_nocase(host, "creativecommons.org/publicdomain/");
}

/* A URL in a sentence or in HTML, without the punctuation after it. */
static size_t url_length(const char *url)
{
    size_t length = 0;
    while (is_alphanumeric(url[length]) || (url[length] && strchr(":/._-+", url[length]))) {
        length++;
    }
    while (strchr(".:", url[length - 1])) {
        length--;
    }
    return length;
}

text_list_t license_iris_in(apr_pool_t *pool, const char *text)
{
    text_list_t iris = {0};
    for (const char *at = text; *at; at++) {
        if (is_creative_commons(at)) {
            const size_t length = url_length(at);
            LIST_ADD(pool, &iris, iri_repair(pool, pool_strmemdup(pool, at, length)));
            at += length - 1;
        }
    }
    /* "Copyright:Pine" has the shape of an IRI too. */
    const char *whole = iris.count || strpbrk(text, " \t\n") ? NULL : iri_from_record(pool, text);
    if (whole && (strchr(whole, '/') || skip_prefix_nocase(whole, "urn:"))) {
        LIST_ADD(pool, &iris, whole);
    }
    return iris;
}

const char *license_of_code(apr_pool_t *pool, const char *code)
{
    code = text_lower(pool, code);
    const char *version = text_after_last(code, "-");
    if (text_is_one_of(code, "cc0 cc0-10 cc0-1.0")) {
        return "https://creativecommons.org/publicdomain/zero/1.0/";
    }
    const char *terms = skip_prefix_nocase(code, "cc-");
    if (!terms || version <= terms ||
        !text_is_one_of(version, "10 20 25 30 40 1.0 2.0 2.5 3.0 4.0")) {
        return NULL;
    }
    terms = pool_strmemdup(pool, terms, (size_t)(version - 1 - terms));
    if (!text_is_one_of(terms, "by by-sa by-nd by-nc by-nc-sa by-nc-nd")) {
        return NULL;
    }
    return pool_printf(pool, "https://creativecommons.org/licenses/%s/%c.%c/", terms, version[0],
                       version[strlen(version) - 1]);
}
