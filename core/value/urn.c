/* Makes the UUIDs of RFC 4122 with libuuid, and spells them as URNs. */
#include "value/urn.h"

#include <apr_general.h>
#include <apr_strings.h>
#include <uuid.h>

#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/utf8.h"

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
        if (*digits == '-') {
            digits++;
        }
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

static void add_escape(buffer_t *out, uint32_t character)
{
    char escape[sizeof "\\U0001f600"];
    if (character <= 0xFF) {
        apr_snprintf(escape, sizeof escape, "\\x%02x", character);
    } else if (character <= 0xFFFF) {
        apr_snprintf(escape, sizeof escape, "\\u%04x", character);
    } else {
        apr_snprintf(escape, sizeof escape, "\\U%08x", character);
    }
    buffer_add_text(out, escape);
}

const char *urn_md5_escaped(apr_pool_t *pool, const char *namespace, const char *name)
{
    buffer_t escaped = buffer_make(pool);
    const char *end = name + strlen(name);
    while (name < end) {
        uint32_t character = 0;
        const size_t length = utf8_decode(name, end, &character);
        if (length > 1) {
            add_escape(&escaped, character);
            name += length;
        } else {
            buffer_add_char(&escaped, *name);
            name++;
        }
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
    /* These bits say "version 4" and "the variant of RFC 4122". */
    uuid[6] = (unsigned char)((uuid[6] & 0x0F) | 0x40);
    uuid[8] = (unsigned char)((uuid[8] & 0x3F) | 0x80);
    return to_urn(pool, uuid);
}

const char *urn_parse(apr_pool_t *pool, const char *text)
{
    uuid_t uuid;
    if (uuid_parse(text, uuid) != 0) {
        return NULL;
    }
    return to_urn(pool, uuid);
}
