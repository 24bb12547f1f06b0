/* Compares, trims and cleans UTF-8 text, whatever the locale. NULL stands for absent text, in
 * arguments and results. */
#ifndef MLR_UTIL_TEXT_H
#define MLR_UTIL_TEXT_H

#include <apr_pools.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "util/utf8.h"

/* These stand in for <ctype.h>, whose answers depend on a locale that any module may set. */
static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_upper(char c)
{
    return c >= 'A' && c <= 'Z';
}

static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || is_upper(c);
}

static inline bool is_alphanumeric(char c)
{
    return is_letter(c) || is_digit(c);
}

static inline bool is_space(char c)
{
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

static inline char to_lower(char c)
{
    if (is_upper(c)) {
        return (char)(c - 'A' + 'a');
    }
    return c;
}

/* The value of a hexadecimal digit, or -1. */
int hex_value(char c);

/* The byte that two hexadecimal digits spell, or -1. */
int hex_byte(const char *digits);

/* The byte that an escape such as "%2F" or "=E9" spells, if one that starts with `mark` is at `at`;
 * else -1. */
static inline int hex_escape(const char *at, char mark)
{
    if (*at != mark) {
        return -1;
    }
    return hex_byte(at + 1);
}

/* Resolves such escapes in place. A malformed one stays as it is, and so does that of NUL. */
char *text_unescape(char *text, char mark);

/* Puts one character for each of another, in place. */
char *text_replace(char *text, char old, char new);

/* Unicode's white space, the byte order mark, and ASCII's controls. */
bool is_unicode_space(uint32_t character);

/* Absent text equals nothing, not even other absent text. */
static inline bool text_equals(const char *a, const char *b)
{
    return a && b && (a == b || (*a == *b && strcmp(a, b) == 0));
}

bool text_equals_nocase(const char *a, const char *b);

/* What follows `prefix`, in any case, at the start of `text`; NULL if it does not start so. */
const char *skip_prefix_nocase(const char *text, const char *prefix);

/* What follows the last of any of `separators`; all of the text if there is none. */
const char *text_after_last(const char *text, const char *separators);

/* Whether `text`, in any case, is one of the space-separated, lower-case `words`. */
bool text_is_one_of(const char *text, const char *words);
bool bytes_are_one_of(const char *bytes, size_t length, const char *words);

const char *text_skip_spaces(const char *text);

/* A copy without the white space at its ends, Unicode's included; NULL if nothing is left. */
char *text_trim_bytes(apr_pool_t *pool, const char *bytes, size_t length);
char *text_trim(apr_pool_t *pool, const char *text);

/* Trimmed, and with one space for each inner run of XML white space. */
char *text_collapse_bytes(apr_pool_t *pool, const char *bytes, size_t length);
char *text_collapse(apr_pool_t *pool, const char *text);

/* The first changes the text in place, which must be present, and the second makes a copy. */
char *text_make_lower(char *text);
char *text_lower(apr_pool_t *pool, const char *text);

/* Those of the two that are present, joined. */
const char *text_join(apr_pool_t *pool, const char *a, const char *separator, const char *b);

/* Trimmed text that every syntax can carry: controls become spaces, and bad UTF-8 U+FFFD.
 * It is the argument itself where that needs no change. */
const char *text_clean(apr_pool_t *pool, const char *text);

/* The start of a text, as one line that is safe to print. */
const char *text_excerpt(apr_pool_t *pool, const char *text, size_t most);

#endif
