/* Reads and edits a URL's query. The arguments that an edit keeps stay byte for byte as they were,
 * since a backend may have signed them, and they are part of the records' names. */
#include "http/query.h"

#include <apr_strings.h>

#include "util/buffer.h"
#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"

static const char *next_argument(const char *at)
{
    at = strchr(at, '&');
    if (!at) {
        return NULL;
    }
    return at + 1;
}

static bool is_named(const char *argument, const char *name)
{
    const size_t length = strlen(name);
    if (strncmp(argument, name, length) != 0) {
        return false;
    }
    const char next = argument[length];
    return next == '=' || next == '&' || next == '\0';
}

/* Decodes the value, with `plus` in place of each `+`. */
static const char *value_of(apr_pool_t *pool, const char *query, const char *name, char plus)
{
    for (const char *at = query; at; at = next_argument(at)) {
        if (is_named(at, name)) {
            at += strlen(name);
            if (*at == '=') {
                at++;
            }
            char *value = apr_pstrmemdup(pool, at, strcspn(at, "&"));
            return text_unescape(text_replace(value, '+', plus), '%');
        }
    }
    return NULL;
}

const char *query_value(apr_pool_t *pool, const char *query, const char *name)
{
    return value_of(pool, query, name, '+');
}

const char *query_form_value(apr_pool_t *pool, const char *form, const char *name)
{
    return value_of(pool, form, name, ' ');
}

static bool is_ours(const char *argument)
{
    return is_named(argument, MEDIATYPE_ARGUMENT) || is_named(argument, PROFILE_ARGUMENT) ||
           is_named(argument, MLR_LANGUAGE_ARGUMENT) || is_named(argument, MLR_RECORD_ARGUMENT) ||
           is_named(argument, MLR_PAGE_ARGUMENT);
}

const char *query_without_argument(apr_pool_t *pool, const char *query, size_t index)
{
    size_t count = 0;
    for (const char *at = query; at; at = next_argument(at)) {
        if (is_ours(at)) {
            continue;
        }
        if (count < index) {
            count++;
            continue;
        }
        if (at == query) {
            return next_argument(at);
        }
        const char *ampersand = at - 1;
        const char *before = apr_pstrmemdup(pool, query, (size_t)(ampersand - query));
        return apr_pstrcat(pool, before, at + strcspn(at, "&"), NULL);
    }
    return query;
}

static bool is_language(const char *argument)
{
    return is_named(argument, MLR_LANGUAGE_ARGUMENT);
}

static bool is_endpoints_own(const char *argument)
{
    static const char *const of_oai_pmh[] = {
        "verb", "identifier", "metadataPrefix", "from", "until", "set", "resumptionToken",
    };
    for (size_t i = 0; i < COUNT_OF(of_oai_pmh); i++) {
        if (is_named(argument, of_oai_pmh[i])) {
            return false;
        }
    }
    return !is_named(argument, "") && !is_ours(argument);
}

/* The arguments for which `test` gives `wanted`. */
static const char *select_arguments(apr_pool_t *pool, const char *query,
                                    bool (*test)(const char *argument), bool wanted)
{
    buffer_t kept = buffer_make(pool);
    bool is_first = true;
    for (const char *at = query; at; at = next_argument(at)) {
        if (test(at) == wanted) {
            if (!is_first) {
                buffer_add_char(&kept, '&');
            }
            buffer_add(&kept, at, strcspn(at, "&"));
            is_first = false;
        }
    }
    return buffer_text(&kept);
}

const char *query_without_language(apr_pool_t *pool, const char *query)
{
    return select_arguments(pool, query, is_language, false);
}

const char *query_only_ours(apr_pool_t *pool, const char *query)
{
    return select_arguments(pool, query, is_ours, true);
}

const char *query_without_ours(apr_pool_t *pool, const char *query)
{
    if (!query_only_ours(pool, query)) {
        return query;
    }
    return select_arguments(pool, query, is_ours, false);
}

const char *query_of_oai_endpoint(apr_pool_t *pool, const char *query)
{
    return select_arguments(pool, query, is_endpoints_own, true);
}

const char *query_strip_target(apr_pool_t *pool, const char *target)
{
    if (!target) {
        return NULL;
    }
    const char *mark = strchr(target, '?');
    if (!mark) {
        return target;
    }

    /* In a request line, a space and the protocol follow the query. */
    const size_t length = strcspn(mark + 1, " ");
    const char *query = apr_pstrmemdup(pool, mark + 1, length);
    const char *kept = query_without_ours(pool, query);
    if (kept == query) {
        return target;
    }
    const char *before = apr_pstrmemdup(pool, target, (size_t)(mark - target));
    return apr_pstrcat(pool, text_join(pool, before, "?", kept), mark + 1 + length, NULL);
}

const char *query_representation_url(apr_pool_t *pool, const char *url, const mlr_format_t *format,
                                     const mlr_profile_t *profile)
{
    /* A token needs no escapes. */
    const char *start = "?" MEDIATYPE_ARGUMENT "=";
    if (strchr(url, '?')) {
        start = "&" MEDIATYPE_ARGUMENT "=";
    }
    if (!format) {
        return pool_strcat(pool, url, start, "xml", NULL);
    }
    if (!profile) {
        return pool_strcat(pool, url, start, format->token, NULL);
    }
    return pool_strcat(pool, url, start, format->token, "&" PROFILE_ARGUMENT "=", profile->token,
                       NULL);
}
