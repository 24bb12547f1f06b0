/* Parses Content-Type values (RFC 9110, 8.3.1). */
#include "util/media_type.h"

#include "util/pool.h"
#include "util/text.h"

const char *media_type_essence(apr_pool_t *pool, const char *content_type)
{
    if (!content_type) {
        return "";
    }
    content_type += strspn(content_type, " \t");
    char *essence = pool_strmemdup(pool, content_type, strcspn(content_type, ";, \t"));
    text_make_lower(essence);
    return essence;
}

/* The value that starts at `at`, without its quotes. NULL if it is empty. */
static const char *read_value(apr_pool_t *pool, const char *at)
{
    size_t length = strcspn(at, "\"; \t");
    if (*at == '"') {
        at++;
        length = strcspn(at, "\"");
    }
    if (length == 0) {
        return NULL;
    }
    return pool_strmemdup(pool, at, length);
}

const char *media_type_parameter(apr_pool_t *pool, const char *content_type, const char *name)
{
    if (!content_type) {
        return NULL;
    }
    for (const char *at = strchr(content_type, ';'); at; at = strchr(at, ';')) {
        at += strspn(at, "; \t");
        const char *equals = skip_prefix_nocase(at, name);
        if (equals && *equals == '=') {
            return read_value(pool, equals + 1);
        }
    }
    return NULL;
}

const char *media_type_charset(apr_pool_t *pool, const char *content_type)
{
    const char *charset = media_type_parameter(pool, content_type, "charset");
    if (!charset) {
        return NULL;
    }
    /* Some servers put the name in single quotes. */
    charset += strspn(charset, "'");
    const size_t length = strcspn(charset, "'; \t");
    if (length == 0) {
        return NULL;
    }
    return pool_strmemdup(pool, charset, length);
}

bool media_type_is_package(const char *essence)
{
    return text_is_one_of(essence, ZIP_TYPE " application/x-zip-compressed") ||
           skip_prefix_nocase(essence, "application/vnd.ims.imscc");
}

/* The two types and the suffix of RFC 7303. */
bool media_type_is_xml(const char *essence)
{
    const char *suffix = strrchr(essence, '+');
    return strcmp(essence, "application/xml") == 0 || strcmp(essence, "text/xml") == 0 ||
           (suffix && strcmp(suffix, "+xml") == 0);
}
