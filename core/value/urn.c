#include "value/urn.h"

#include <apr_general.h>
#include <apr_strings.h>
#include <uuid.h>

#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"

#define PREFIX "urn:uuid:"

static const char *to_urn(apr_pool_t *pool, const uuid_t uuid)
{
    char urn[sizeof PREFIX + UUID_STR_LEN] = PREFIX;
    uuid_unparse_lower(uuid, urn + strlen(PREFIX));
    return pool_strdup(pool, urn);
}

static const char *hashed(apr_pool_t *pool, const char *namespace, const char *name, size_t length,
                          void (*generate)(uuid_t, const uuid_t, const char *, size_t))
{
    if (!name) {
        return NULL;
    }
    /* A namespace is ours, and well formed. uuid_parse() would cost as much as the hash. */
    uuid_t space;
    const char *digits = namespace + strlen(PREFIX);
    for (size_t i = 0; i < sizeof space; i++, digits += 2) {
        digits += *digits == '-';
        space[i] = (unsigned char)hex_byte(digits);
    }
    uuid_t uuid;
    generate(uuid, space, name, length);
    return to_urn(pool, uuid);
}

const char *urn_sha1(apr_pool_t *pool, const char *namespace, const char *name)
{
    return urn_sha1_of_bytes(pool, namespace, name, strlen(name));
}

const char *urn_sha1_of_bytes(apr_pool_t *pool, const char *namespace, const char *bytes,
                              size_t length)
{
    return hashed(pool, namespace, bytes, length, uuid_generate_sha1);
}

const char *urn_md5_escaped(apr_pool_t *pool, const char *namespace, const char *name)
{
    buffer_t escaped = buffer_make(pool);
    for (const char *end = name + strlen(name); name < end;) {
        uint32_t c = 0;
        const size_t length = utf8_decode(name, end, &c);
        if (length <= 1) {
            buffer_add_char(&escaped, *name++);
            continue;
        }
        char escape[sizeof "\\U0001f600"];
        apr_snprintf(escape, sizeof escape,
                     c <= 0xFF     ? "\\x%02x"
                     : c <= 0xFFFF ? "\\u%04x"
                                   : "\\U%08x",
                     c);
        buffer_add_text(&escaped, escape);
        name += length;
    }
    return hashed(pool, namespace, escaped.data, escaped.length, uuid_generate_md5);
}

const char *urn_random(apr_pool_t *pool)
{
    /* Not uuid_generate_random(), which reseeds the process's random(). */
    uuid_t uuid;
    if (apr_generate_random_bytes(uuid, sizeof uuid) != APR_SUCCESS) {
        return NULL;
    }
    uuid[6] = (unsigned char)((uuid[6] & 0x0F) | 0x40);
    uuid[8] = (unsigned char)((uuid[8] & 0x3F) | 0x80);
    return to_urn(pool, uuid);
}

const char *urn_parse(apr_pool_t *pool, const char *text)
{
    uuid_t uuid;
    return uuid_parse(text, uuid) == 0 ? to_urn(pool, uuid) : NULL;
}
