/* Characters to and from UTF-8, with ICU's macros. */
#ifndef MLR_UTIL_UTF8_H
#define MLR_UTIL_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <unicode/utf8.h>

/* The most bytes that one character takes. */
enum { UTF8_LONGEST = U8_MAX_LENGTH };

static inline bool utf8_is_ascii(char byte)
{
    return (unsigned char)byte < 0x80;
}

/* The loop has no exit, so that the compiler can test many bytes at once. */
static inline bool bytes_are_ascii(const char *bytes, size_t length)
{
    unsigned char all = 0;
    for (size_t i = 0; i < length; i++) {
        all |= (unsigned char)bytes[i];
    }
    return all < 0x80;
}

/* Whether a byte is one of those that follow a character's first. */
static inline bool utf8_is_continuation(char byte)
{
    return U8_IS_TRAIL(byte);
}

/* The length of the valid UTF-8 character at `at`, or 0. Reads nothing from `end` on. */
static inline size_t utf8_decode(const char *at, const char *end, uint32_t *character)
{
    ptrdiff_t length = 0;
    UChar32 decoded = 0;
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion" /* in ICU's macro */
    U8_NEXT((const uint8_t *)at, length, end - at, decoded);
#pragma GCC diagnostic pop
    if (decoded < 0) {
        return 0;
    }
    *character = (uint32_t)decoded;
    return (size_t)length;
}

/* Writes up to UTF8_LONGEST bytes, and returns how many. */
static inline size_t utf8_encode(uint32_t character, char *out)
{
    uint8_t *bytes = (uint8_t *)out;
    size_t length = 0;
    U8_APPEND_UNSAFE(bytes, length, character);
    return length;
}

static inline bool utf8_is_valid(const char *bytes, size_t length)
{
    uint32_t character = 0;
    size_t size = 1;
    for (size_t offset = 0; offset < length && size > 0; offset += size) {
        size = utf8_decode(bytes + offset, bytes + length, &character);
    }
    return size > 0;
}

#endif
