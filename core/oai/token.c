/* The fields are parted by dots, and a checksum ends them. That is no secret, and need not be: it
 * tells a damaged token, and whoever makes one up gets only what they could ask for anyway. */
#include "oai/token.h"

#include <apr_strings.h>
#include <stddef.h>
#include <xxhash.h>

#include "oai/names.h"
#include "util/buffer.h"
#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"

/* The addresses of a token's fields, in their order. */
#define TEXTS_OF(token)                                                                            \
    {                                                                                              \
        &(token)->prefix, &(token)->set, &(token)->after                                           \
    }
#define NUMBERS_OF(token)                                                                          \
    {                                                                                              \
        &(token)->from, &(token)->until, &(token)->state, &(token)->revision,                      \
            &(token)->after_digest, &(token)->cursor, &(token)->size, &(token)->owed               \
    }

static const char *checksum(apr_pool_t *pool, const char *fields, size_t length, const char *list)
{
    const uint64_t sum = XXH3_64bits_withSeed(fields, length, XXH3_64bits(list, strlen(list)));
    return pool_printf(pool, "%08x", (unsigned)(sum & UINT32_MAX));
}

const char *oai_token_text(apr_pool_t *pool, const oai_token_t *token, const char *list)
{
    const char *const *const texts[] = TEXTS_OF(token);
    const int64_t *const numbers[] = NUMBERS_OF(token);
    buffer_t out = buffer_make(pool);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        buffer_add_text(&out,
                        pool_printf(pool, "%" APR_UINT64_T_HEX_FMT ".", (uint64_t)*numbers[i]));
    }
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        buffer_add_text(&out, oai_escape(pool, *texts[i], "-", '_'));
        buffer_add_char(&out, '.');
    }
    buffer_add_text(&out, checksum(pool, out.data, out.length, list));
    return buffer_text(&out);
}

/* Past the last field, each further one is empty. */
static char *next_field(apr_pool_t *pool, const char **at)
{
    const size_t length = strcspn(*at, ".");
    char *field = pool_strmemdup(pool, *at, length);
    *at += length + ((*at)[length] == '.');
    return field;
}

bool oai_token_read(apr_pool_t *pool, const char *text, const char *list, oai_token_t *token)
{
    const char **const texts[] = TEXTS_OF(token);
    int64_t *const numbers[] = NUMBERS_OF(token);
    const char *at = text;
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        *numbers[i] = apr_strtoi64(next_field(pool, &at), NULL, 16);
        if (*numbers[i] < 0) {
            return false;
        }
    }
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        *texts[i] = text_unescape(next_field(pool, &at), '_');
    }
    return token->cursor <= UINT32_MAX && token->size <= UINT32_MAX &&
           text_equals(at, checksum(pool, text, (size_t)(at - text), list));
}
