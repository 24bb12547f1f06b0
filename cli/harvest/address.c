/* Takes an address apart with libcurl's own parser, which will also read it for each request. */
#include "address.h"

#include <curl/curl.h>

#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"

enum { SHORTEST_SECRET = 4 };

static char *part_of(apr_pool_t *pool, CURLU *url, CURLUPart part)
{
    char *text = NULL;
    curl_url_get(url, part, &text, 0);
    char *copy = pool_strdup(pool, text);
    curl_free(text);
    return copy;
}

/* Returns the arguments that are not the protocol's, or NULL. */
static const char *sort_arguments(apr_pool_t *pool, char *query, address_t *address)
{
    static const char protocol[] = "verb identifier from until resumptiontoken";
    buffer_t own = buffer_make(pool);
    for (const char *argument; (argument = strsep(&query, "&"));) {
        const char *prefix = skip_prefix_nocase(argument, "metadataPrefix=");
        const char *set = skip_prefix_nocase(argument, "set=");
        if (prefix) {
            address->prefix = text_unescape(pool_strdup(pool, prefix), '%');
        } else if (set) {
            address->set = text_unescape(pool_strdup(pool, set), '%');
        } else if (*argument && !bytes_are_one_of(argument, strcspn(argument, "="), protocol)) {
            buffer_add_part(&own, "&", argument);
        }
    }
    return buffer_text(&own);
}

bool address_read(apr_pool_t *pool, const char *text, address_t *address)
{
    *address = (address_t){0};
    CURLU *url = curl_url();
    if (url && utf8_is_valid(text, strlen(text)) &&
        curl_url_set(url, CURLUPART_URL, text, 0) == CURLUE_OK &&
        text_is_one_of(part_of(pool, url, CURLUPART_SCHEME), "http https")) {
        const char *query = sort_arguments(pool, part_of(pool, url, CURLUPART_QUERY), address);
        curl_url_set(url, CURLUPART_QUERY, NULL, 0); /* setting it would respell its escapes */
        curl_url_set(url, CURLUPART_FRAGMENT, NULL, 0);
        address->with_login = text_join(pool, part_of(pool, url, CURLUPART_URL), "?", query);
        curl_url_set(url, CURLUPART_USER, NULL, 0);
        curl_url_set(url, CURLUPART_PASSWORD, NULL, 0);
        address->url = text_join(pool, part_of(pool, url, CURLUPART_URL), "?", query);
    }
    curl_url_cleanup(url);
    return address->url && address->with_login;
}

const char *address_in_public(apr_pool_t *pool, const char *url, const char *base_url)
{
    char *query = pool_strdup(pool, url);
    const char *path = strsep(&query, "?");
    const char *stated = base_url ? strchr(base_url, '?') : NULL;
    stated = pool_strcat(pool, "&", stated ? stated + 1 : "", "&", NULL);
    buffer_t kept = buffer_make(pool);
    for (const char *argument; (argument = strsep(&query, "&"));) {
        if (strstr(stated, pool_strcat(pool, "&", argument, "&", NULL))) {
            buffer_add_part(&kept, "&", argument);
        }
    }
    return text_join(pool, path, "?", buffer_text(&kept));
}

static void hide(char *text, const char *secret)
{
    const size_t length = secret && utf8_is_valid(secret, strlen(secret)) ? strlen(secret) : 0;
    for (; length >= SHORTEST_SECRET && (text = strstr(text, secret)); text += length) {
        memset(text, '*', length);
    }
}

const char *address_hide_in(apr_pool_t *pool, const char *message, const char *url,
                            const char *public)
{
    char *copy = pool_strdup(pool, message);
    char *query = pool_strdup(pool, url);
    strsep(&query, "?");
    for (const char *argument; copy && (argument = strsep(&query, "&"));) {
        const char *equals = strchr(argument, '=');
        const char *value = equals ? equals + 1 : argument;
        if (!strstr(public, argument)) {
            hide(copy, value);
            hide(copy, text_unescape(pool_strdup(pool, value), '%'));
        }
    }
    return copy;
}
