/* What needs Unicode's tables: normalisation, classes of characters, and folding for look-ups. */
#ifndef MLR_UTIL_UNICODE_H
#define MLR_UTIL_UNICODE_H

#include <apr_pools.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The text in Normalization Form C, in linear time. It is the argument itself where that needs no
 * change, is NULL or is not UTF-8. A run of more than 30 combining marks, which no language has, is
 * put in order 30 at a time. */
const char *unicode_nfc(apr_pool_t *pool, const char *text);

/* False if unicode_nfc() would leave these bytes, and each part of them, as they are. */
bool unicode_may_need_nfc(const char *at, size_t size);

/* The text with a space for each no-break space (U+00A0, U+2007, U+202F). It is the argument itself
 * where that has none, or is NULL. */
const char *unicode_plain_spaces(apr_pool_t *pool, const char *text);

typedef enum {
    UNICODE_OTHER,
    UNICODE_UPPER,
    UNICODE_LOWER,
    UNICODE_CASELESS, /* a letter of a script without capitals */
    UNICODE_MARK,
    UNICODE_DIGIT, /* 0 to 9 only */
} unicode_class_t;

unicode_class_t unicode_class(uint32_t character);

/* The longest decomposition, that of U+FDFA, has 18 units of UTF-16. */
enum { UNICODE_FOLDED_SIZE = 18 * 3 };

/* Writes the character's compatibility decomposition as UTF-8, in lower case and without accents,
 * and returns how many bytes that took: "e" for É, "ss" for ß, "oe" for Œ, "a" for a full-width A,
 * and nothing for a combining accent or a soft hyphen. */
size_t unicode_fold_character(uint32_t character, char out[UNICODE_FOLDED_SIZE]);

/* The one ASCII letter that an accented letter of Latin-1 folds to, or NUL. */
char latin_base_letter(uint32_t character);

/* The text with each character folded so, as a key for look-ups and never for output. Bytes that
 * are not UTF-8 are left out. NULL gives NULL. */
const char *unicode_fold(apr_pool_t *pool, const char *text);

#endif
