/* libzip keeps the names in chains, by Bernstein's hash without a seed, and names that are made for
 * one chain would cost it the square of their number. So the same chains are counted here, for
 * every spelling of a name that libzip might use. */
#include "package/chains.h"

#include <uchar.h>

#include "package/little_endian.h"
#include "util/pool.h"
#include "util/utf8.h"

/* The places in an extra field, and the ID of one. */
enum { FIELD_LENGTH = 2, FIELD_HEADER = 4, UNICODE_PATH_NAME = 9, UNICODE_PATH = 0x7075 };

enum { FIRST_HASH = 5381, MOST_STEPS_FOR_A_MEMBER = 50, FREE_STEPS = 1000 * 1000 };

chains_t chains_make(apr_pool_t *pool, uint64_t members)
{
    chains_t chains = {.count = 1};
    while (chains.count * 2 <= members) {
        chains.count *= 2;
    }
    chains.lengths = pool_calloc(pool, chains.count * sizeof *chains.lengths);
    return chains;
}

static uint32_t hash_bytes(uint32_t hash, const char *name, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        hash = hash * 33 + (unsigned char)name[i];
    }
    return hash;
}

/* libzip takes a name that is not UTF-8 for code page 437, and hashes it as UTF-8. */
static uint32_t hash_of_code_page(const char *name, size_t length)
{
    enum { FIRST_CHANGED = 0x7f };
    static const char16_t characters[] = u"⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
                                         u"áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
                                         u"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
                                         u"αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
    uint32_t hash = FIRST_HASH;
    for (size_t i = 0; i < length; i++) {
        const unsigned byte = (unsigned char)name[i];
        char bytes[UTF8_LONGEST];
        const size_t count =
            utf8_encode(byte < FIRST_CHANGED ? byte : characters[byte - FIRST_CHANGED], bytes);
        hash = hash_bytes(hash, bytes, count);
    }
    return hash;
}

static void chains_add(chains_t *chains, uint32_t hash)
{
    chains->steps += chains->lengths[hash % chains->count]++;
}

static bool has_control_character(const char *name, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if ((unsigned char)name[i] < ' ') {
            return true;
        }
    }
    return false;
}

/* libzip replaces control characters, which no sound name has, so those all share one chain. */
static void add_name(chains_t *chains, const char *name, size_t length)
{
    if (has_control_character(name, length)) {
        chains_add(chains, 0);
        return;
    }
    const uint32_t as_written = hash_bytes(FIRST_HASH, name, length);
    const uint32_t as_code_page = hash_of_code_page(name, length);
    chains_add(chains, as_written);
    if (as_code_page != as_written) {
        chains_add(chains, as_code_page);
    }
}

/* libzip prefers the name in a Unicode Path field to the entry's own (APPNOTE.TXT, 4.6.9). */
static void add_unicode_paths(chains_t *chains, const char *fields, size_t length)
{
    for (size_t at = 0; at + FIELD_HEADER <= length;) {
        const char *field = fields + at;
        const size_t size = FIELD_HEADER + (size_t)little_endian(field + FIELD_LENGTH, 2);
        at += size;
        if (little_endian(field, 2) == UNICODE_PATH && size >= UNICODE_PATH_NAME && at <= length) {
            add_name(chains, field + UNICODE_PATH_NAME, size - UNICODE_PATH_NAME);
        }
    }
}

void chains_add_member(chains_t *chains, const char *name, size_t name_length, size_t extra_length)
{
    add_name(chains, name, name_length);
    add_unicode_paths(chains, name + name_length, extra_length);
}

bool chains_are_too_long(const chains_t *chains, uint64_t members)
{
    return chains->steps > FREE_STEPS + MOST_STEPS_FOR_A_MEMBER * members;
}
