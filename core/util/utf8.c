/* Decodes and encodes UTF-8. A character's first byte tells its length and holds its highest bits,
 * and each further byte holds six more. */
#include "util/utf8.h"

/* The length of the character that starts with this byte, or 0 if no character beyond ASCII does.
 */
static size_t length_by_first_byte(unsigned char first)
{
    if (first < 0xC2 || first > 0xF4) {
        return 0;
    }
    if (first < 0xE0) {
        return 2;
    }
    if (first < 0xF0) {
        return 3;
    }
    return 4;
}

static size_t encoded_length(uint32_t character)
{
    if (character < 0x80) {
        return 1;
    }
    if (character < 0x800) {
        return 2;
    }
    if (character < 0x10000) {
        return 3;
    }
    return 4;
}

size_t utf8_decode_multibyte(const char *at, const char *end, uint32_t *character)
{
    const unsigned char first = (unsigned char)*at;
    const size_t length = length_by_first_byte(first);
    if (length == 0 || length > (size_t)(end - at)) {
        return 0;
    }
    uint32_t value = first & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!utf8_is_continuation(at[i])) {
            return 0;
        }
        value = value << 6 | ((unsigned char)at[i] & 0x3FU);
    }
    *character = value;

    const bool is_overlong = encoded_length(value) < length;
    const bool is_surrogate = value >= 0xD800 && value <= 0xDFFF;
    if (is_overlong || is_surrogate || value > 0x10FFFF) {
        return 0;
    }
    return length;
}

size_t utf8_encode(uint32_t character, char *out)
{
    static const unsigned char length_marks[] = {[1] = 0x00, [2] = 0xC0, [3] = 0xE0, [4] = 0xF0};
    const size_t length = encoded_length(character);
    for (size_t i = length - 1; i > 0; i--) {
        out[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    out[0] = (char)(length_marks[length] | character);
    return length;
}

bool utf8_is_valid(const char *bytes, size_t length)
{
    size_t offset = 0;
    while (offset < length) {
        uint32_t character = 0;
        const size_t size = utf8_decode(bytes + offset, bytes + length, &character);
        if (size == 0) {
            return false;
        }
        offset += size;
    }
    return true;
}
