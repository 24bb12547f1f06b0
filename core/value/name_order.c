/* The family name comes first before a comma, or where it alone is in capitals. */
#include "value/name_order.h"

#include "util/pool.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/name.h"

/* Fewer capitals may be initials. */
enum { SHORTEST_FAMILY_NAME = 3 };

static const char *without_dates(apr_pool_t *pool, const char *name)
{
    const char *digit = strpbrk(name, "0123456789");
    size_t length = digit ? (size_t)(digit - name) : 0;
    while (length > 0 && !strchr(",(", name[length])) {
        length--;
    }
    if (length == 0 || strspn(digit, "0123456789") < 3) {
        return name;
    }
    return pool_strmemdup(pool, name, length);
}

/* The space after the words in capitals with which a name starts, if others follow; or NULL. */
static const char *end_of_capitals(const char *name)
{
    const char *end = name + strlen(name);
    const char *space = NULL;
    size_t capitals = 0;
    uint32_t character = 0;
    for (size_t size; (size = utf8_decode(name, end, &character)) > 0; name += size) {
        const unicode_class_t class = unicode_class(character);
        if (class == UNICODE_LOWER || character == '.') {
            return space;
        }
        capitals += class == UNICODE_UPPER;
        if (character == ' ' && capitals >= SHORTEST_FAMILY_NAME) {
            space = name;
        }
        if (name + size == end) {
            break;
        }
    }
    return NULL;
}

const char *name_in_direct_order(apr_pool_t *pool, const char *name)
{
    const char *bare = without_dates(pool, name);
    const char *comma = strchr(bare, ',');
    const char *turn = comma || !*bare ? comma : end_of_capitals(bare);
    if ((!turn && bare == name) || name_shape(name) == NAME_OF_ORGANIZATION) {
        return name;
    }
    if (!turn) {
        return bare;
    }
    /* In "King, Martin, Jr." the last part stays last. */
    const size_t given = strcspn(turn + 1, ",");
    return pool_printf(pool, "%.*s %.*s%s", (int)given, turn + 1, (int)(turn - bare), bare,
                       turn + 1 + given);
}
