#include "http/query.h"

#include <apr_strings.h>

#include "mlr.h"
#include "util/buffer.h"
#include "util/list.h"
#include "util/text.h"

static const char *next_argument(const char *at)
{
    at = strchr(at, '&');
    return at ? at + 1 : NULL;
}

static bool is_named(const char *argument, const char *name)
{
    const size_t length = strlen(name);
    return strncmp(argument, name, length) == 0 && strchr("=&", argument[length]);
}

/* A malformed escape stays as it is, and so does that of NUL. */
static const char *decode(apr_pool_t *pool, const char *at, char plus)
{
    char *value = apr_pstrmemdup(pool, at, strcspn(at, "&"));
    char *out = value;
    for (at = value; *at; at++) {
        const int byte = *at == '%' ? hex_byte(at + 1) : -1;
        *out++ = (char)(byte > 0 ? byte : *at == '+' ? plus : *at);
        at += byte > 0 ? 2 : 0;
    }
    *out = '\0';
    return value;
}

static const char *value_of(apr_pool_t *pool, const char *query, const char *name, char plus)
{
    for (const char *at = query; at; at = next_argument(at)) {
        if (is_named(at, name)) {
            at += strlen(name);
            return decode(pool, at + (*at == '='), plus);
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
    return is_named(argument, MEDIATYPE_ARGUMENT) || is_named(argument, PROFILE_ARGUMENT);
}

const char *query_without_argument(apr_pool_t *pool, const char *query, size_t index)
{
    size_t count = 0;
    for (const char *at = query; at; at = next_argument(at)) {
        if (!is_ours(at) && count++ == index) {
            if (at == query) {
                return next_argument(at);
            }
            const char *before = apr_pstrmemdup(pool, query, (size_t)(at - 1 - query));
            return apr_pstrcat(pool, before, at + strcspn(at, "&"), NULL);
        }
    }
    return query;
}

static const char *select_arguments(apr_pool_t *pool, const char *query, bool wants_ours)
{
    buffer_t kept = buffer_make(pool);
    bool is_first = true;
    for (const char *at = query; at; at = next_argument(at)) {
        if (is_ours(at) == wants_ours) {
            buffer_add_text(&kept, is_first ? "" : "&");
            buffer_add(&kept, at, strcspn(at, "&"));
            is_first = false;
        }
    }
    return buffer_text(&kept);
}

const char *query_only_ours(apr_pool_t *pool, const char *query)
{
    return select_arguments(pool, query, true);
}

const char *query_without_ours(apr_pool_t *pool, const char *query)
{
    return query_only_ours(pool, query) ? select_arguments(pool, query, false) : query;
}

const char *query_strip_target(apr_pool_t *pool, const char *target)
{
    const char *mark = target ? strchr(target, '?') : NULL;
    if (!mark) {
        return target;
    }
    const size_t length = strcspn(mark + 1, " ");
    const char *query = apr_pstrmemdup(pool, mark + 1, length);
    const char *rest = query_without_ours(pool, query);
    if (rest == query) {
        return target;
    }
    return apr_pstrcat(pool, apr_pstrmemdup(pool, target, (size_t)(mark - target)), rest ? "?" : "",
                       rest ? rest : "", mark + 1 + length, NULL);
}
