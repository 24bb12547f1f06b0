/* Steps for parsers that walk a NUL-terminated text. Each moves `at` only when it succeeds. */
#ifndef MLR_UTIL_SCAN_H
#define MLR_UTIL_SCAN_H

#include <string.h>

#include "util/text.h"

static inline size_t count_digits(const char *text)
{
    size_t count = 0;
    while (is_digit(text[count])) {
        count++;
    }
    return count;
}

/* Takes one of `characters`, and returns it; else NUL. */
static inline char scan_one_of(const char **at, const char *characters)
{
    if (**at && strchr(characters, **at)) {
        return *(*at)++;
    }
    return '\0';
}

/* Takes `least` to `most` digits, nine at the most. */
static inline bool scan_number(const char **at, size_t least, size_t most, int *number)
{
    size_t count = 0;
    int value = 0;
    for (; count < most && is_digit((*at)[count]); count++) {
        value = value * 10 + ((*at)[count] - '0');
    }
    if (count < least) {
        return false;
    }
    *at += count;
    *number = value;
    return true;
}

/* Takes a decimal point or comma and its digits, and returns them with a point; else "".
 * Only nine are returned: Jena gives up on a whole document when they overflow its int. */
static inline const char *scan_fraction(apr_pool_t *pool, const char **at)
{
    const size_t count = **at == '.' || **at == ',' ? count_digits(*at + 1) : 0;
    if (count == 0) {
        return "";
    }
    char *fraction = text_trim_bytes(pool, *at, (count < 9 ? count : 9) + 1);
    *fraction = '.';
    *at += count + 1;
    return fraction;
}

#endif
