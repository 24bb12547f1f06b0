/* Compares, trims and cleans UTF-8 text. Only ASCII letters have a case here. */
#include "util/text.h"

#include "util/buffer.h"
#include "util/pool.h"
#include "util/utf8.h"

#define REPLACEMENT_CHARACTER "\xEF\xBF\xBD"

int hex_value(char c)
{
    if (is_digit(c)) {
        return c - '0';
    }
    const char letter = to_lower(c);
    if (letter >= 'a' && letter <= 'f') {
        return letter - 'a' + 10;
    }
    return -1;
}

int hex_byte(const char *digits)
{
    /* The first digit may be the text's NUL, after which nothing may be read. */
    const int high = hex_value(digits[0]);
    if (high < 0) {
        return -1;
    }
    const int low = hex_value(digits[1]);
    if (low < 0) {
        return -1;
    }
    return high * 16 + low;
}

char *text_unescape(char *text, char mark)
{
    char *out = text;
    for (const char *at = text; *at; at++) {
        const int byte = hex_escape(at, mark);
        if (byte > 0) {
            *out++ = (char)byte;
            at += 2;
        } else {
            *out++ = *at;
        }
    }
    *out = '\0';
    return text;
}

char *text_replace(char *text, char old, char new)
{
    for (char *at = strchr(text, old); at; at = strchr(at + 1, old)) {
        *at = new;
    }
    return text;
}

bool is_unicode_space(uint32_t c)
{
    if (c < 0x80) {
        return c <= ' ' || c == 0x7F;
    }
    return c == 0x85 || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 ||
           c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x3000 || c == 0xFEFF;
}

bool text_equals_nocase(const char *a, const char *b)
{
    if (!b) {
        return false;
    }
    const char *rest = skip_prefix_nocase(a, b);
    return rest && *rest == '\0';
}

const char *skip_prefix_nocase(const char *text, const char *prefix)
{
    if (!text) {
        return NULL;
    }
    for (; *prefix; text++, prefix++) {
        if (*text != *prefix && to_lower(*text) != to_lower(*prefix)) {
            return NULL;
        }
    }
    return text;
}

const char *text_after_last(const char *text, const char *separators)
{
    if (!text) {
        return NULL;
    }
    const char *at = text + strlen(text);
    while (at != text && !strchr(separators, at[-1])) {
        at--;
    }
    return at;
}

/* Whether the bytes are the word at `word`, given that their first characters are the same. */
static bool is_rest_of_word(const char *bytes, size_t length, const char *word)
{
    size_t same = 1;
    while (same < length && word[same] > ' ' && to_lower(bytes[same]) == word[same]) {
        same++;
    }
    return same == length && (word[same] == ' ' || word[same] == '\0');
}

bool bytes_are_one_of(const char *bytes, size_t length, const char *words)
{
    if (length == 0 || (unsigned char)*bytes <= ' ') {
        return false;
    }
    /* strchr() passes quickly over the words that start with another character. */
    const char first = to_lower(*bytes);
    for (const char *at = strchr(words, first); at; at = strchr(at + 1, first)) {
        const bool starts_word = at == words || at[-1] == ' ';
        if (starts_word && is_rest_of_word(bytes, length, at)) {
            return true;
        }
    }
    return false;
}

bool text_is_one_of(const char *text, const char *words)
{
    return text && bytes_are_one_of(text, strlen(text), words);
}

const char *text_skip_spaces(const char *text)
{
    while (is_space(*text)) {
        text++;
    }
    return text;
}

/* The length of the white space character that starts at `at`, or 0. */
static size_t space_at(const char *at, const char *end)
{
    uint32_t character = 0;
    const size_t length = utf8_decode(at, end, &character);
    if (length == 0 || !is_unicode_space(character)) {
        return 0;
    }
    return length;
}

/* The length of the white space character that ends at `end`, or 0. */
static size_t space_before(const char *start, const char *end)
{
    const char *at = end - 1;
    while (at > start && end - at < UTF8_LONGEST && utf8_is_continuation(*at)) {
        at--;
    }
    const size_t length = space_at(at, end);
    if (at + length != end) {
        return 0;
    }
    return length;
}

static bool is_visible_ascii(char c)
{
    return c > ' ' && c < 0x7F;
}

static void trim(const char **start, const char **end)
{
    /* Most texts have nothing to trim, which shows without decoding. */
    if (*start < *end && is_visible_ascii(**start) && is_visible_ascii((*end)[-1])) {
        return;
    }
    while (*start < *end) {
        const size_t length = space_at(*start, *end);
        if (length == 0) {
            break;
        }
        *start += length;
    }
    while (*start < *end) {
        const size_t length = space_before(*start, *end);
        if (length == 0) {
            break;
        }
        *end -= length;
    }
}

char *text_trim_bytes(apr_pool_t *pool, const char *bytes, size_t length)
{
    if (length == 0) {
        return NULL;
    }
    const char *end = bytes + length;
    trim(&bytes, &end);
    if (bytes == end) {
        return NULL;
    }
    return pool_strmemdup(pool, bytes, (size_t)(end - bytes));
}

char *text_trim(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    return text_trim_bytes(pool, text, strlen(text));
}

char *text_collapse_bytes(apr_pool_t *pool, const char *bytes, size_t length)
{
    char *copy = text_trim_bytes(pool, bytes, length);
    if (!copy) {
        return NULL;
    }
    char *out = copy;
    for (const char *in = copy; *in; in++) {
        if (!is_space(*in)) {
            *out++ = *in;
        } else if (!is_space(in[1])) {
            *out++ = ' ';
        }
    }
    *out = '\0';
    return copy;
}

char *text_collapse(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    return text_collapse_bytes(pool, text, strlen(text));
}

char *text_make_lower(char *text)
{
    for (char *at = text; *at; at++) {
        *at = to_lower(*at);
    }
    return text;
}

char *text_lower(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    return text_make_lower(pool_strdup(pool, text));
}

const char *text_join(apr_pool_t *pool, const char *a, const char *separator, const char *b)
{
    if (a && b) {
        return pool_strcat(pool, a, separator, b, NULL);
    }
    return a ? a : b;
}

/* The length of the character at `at` if every syntax can carry it, else 0. */
static size_t clean_length(const char *at, const char *end)
{
    if (utf8_is_ascii(*at)) {
        if (is_visible_ascii(*at) || is_space(*at)) {
            return 1;
        }
        return 0;
    }
    uint32_t character = 0;
    const size_t length = utf8_decode(at, end, &character);
    if (character == 0xFFFE || character == 0xFFFF) {
        return 0; /* XML forbids these two. */
    }
    return length;
}

/* The first byte that some syntax cannot carry, or `end`. */
static const char *skip_clean(const char *at, const char *end)
{
    while (at < end) {
        const size_t length = clean_length(at, end);
        if (length == 0) {
            break;
        }
        at += length;
    }
    return at;
}

/* The loop has no branches, so that the compiler can test many bytes at once. */
static bool is_printable_ascii(const char *bytes, size_t length)
{
    unsigned char has_other = 0;
    for (size_t i = 0; i < length; i++) {
        const unsigned char byte = (unsigned char)bytes[i];
        has_other |= (unsigned char)((byte < ' ') | (byte > '~'));
    }
    return !has_other;
}

static bool is_clean(const char *at, const char *end)
{
    return is_printable_ascii(at, (size_t)(end - at)) || skip_clean(at, end) == end;
}

const char *text_clean(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    const char *at = text;
    const char *end = text + strlen(text);
    trim(&at, &end);
    const bool was_trimmed = at != text || *end != '\0';
    if (!was_trimmed && at < end && is_clean(at, end)) {
        return text;
    }
    buffer_t clean = buffer_make(pool);
    while (at < end) {
        const char *fault = skip_clean(at, end);
        buffer_add(&clean, at, (size_t)(fault - at));
        if (fault == end) {
            break;
        }
        if (utf8_is_ascii(*fault)) {
            buffer_add_char(&clean, ' ');
        } else {
            buffer_add_text(&clean, REPLACEMENT_CHARACTER);
        }
        at = fault + 1;
    }
    return buffer_text(&clean);
}

/* A terminal obeys the C1 controls too, U+0080 to U+009F, which are C2 80 to C2 9F in UTF-8. */
static void blank_c1_controls(char *text)
{
    for (char *at = strchr(text, '\xC2'); at; at = strchr(at + 1, '\xC2')) {
        const unsigned char second = (unsigned char)at[1];
        if (second >= 0x80 && second <= 0x9F) {
            at[0] = ' ';
            at[1] = ' ';
        }
    }
}

const char *text_excerpt(apr_pool_t *pool, const char *text, size_t most)
{
    if (!text) {
        return NULL;
    }
    size_t length = strnlen(text, most);
    const bool is_cut = text[length] != '\0';
    /* The cut must not fall inside a character. */
    while (length > 0 && utf8_is_continuation(text[length])) {
        length--;
    }
    char *start = pool_strmemdup(pool, text, length);
    blank_c1_controls(start);
    const char *line = text_collapse(pool, text_clean(pool, start));
    if (is_cut) {
        return text_join(pool, line, "", "...");
    }
    return line;
}
