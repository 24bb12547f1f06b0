#include "util/text.h"

#include "util/buffer.h"
#include "util/pool.h"

int hex_value(char c)
{
    if (is_digit(c)) {
        return c - '0';
    }
    c = to_lower(c);
    return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

int hex_byte(const char *digits)
{
    const int high = hex_value(digits[0]);
    const int low = high < 0 ? -1 : hex_value(digits[1]);
    return low < 0 ? -1 : high * 16 + low;
}

size_t utf8_decode(const char *at, const char *end, uint32_t *character)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char lead = (unsigned char)*at;
    if (lead < 0x80) {
        *character = lead;
        return 1;
    }
    const size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || length > (size_t)(end - at)) {
        return 0;
    }
    uint32_t value = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        const unsigned char next = (unsigned char)at[i];
        if ((next & 0xC0) != 0x80) {
            return 0;
        }
        value = value << 6 | (next & 0x3FU);
    }
    *character = value;
    const bool is_surrogate = value >= 0xD800 && value <= 0xDFFF;
    return value < least[length] || value > 0x10FFFF || is_surrogate ? 0 : length;
}

size_t utf8_encode(uint32_t character, char *out)
{
    static const unsigned char leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t length = 1U + (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (size_t i = length - 1; i > 0; i--) {
        out[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    out[0] = (char)(leads[length] | character);
    return length;
}

bool utf8_is_valid(const char *bytes, size_t length)
{
    const char *end = bytes + length;
    uint32_t character = 0;
    for (size_t size = 0; bytes < end; bytes += size) {
        size = utf8_decode(bytes, end, &character);
        if (size == 0) {
            return false;
        }
    }
    return true;
}

bool is_unicode_space(uint32_t c)
{
    if (c < 0x80) {
        return c <= ' ' || c == 0x7F;
    }
    return c == 0x85 || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 ||
           c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x3000 || c == 0xFEFF;
}

char latin_base_letter(uint32_t character)
{
    static const char bases[] = "aaaaaa\0ceeeeiiii\0nooooo\0ouuuuy\0\0";
    return (char)(character >= 0xC0 && character <= 0xFF ? bases[character & 0x1F] : '\0');
}

bool text_equals_nocase(const char *a, const char *b)
{
    const char *rest = b ? skip_prefix_nocase(a, b) : NULL;
    return rest && !*rest;
}

const char *skip_prefix_nocase(const char *text, const char *prefix)
{
    for (; text && *prefix; text++, prefix++) {
        if (to_lower(*text) != to_lower(*prefix)) {
            return NULL;
        }
    }
    return text;
}

const char *text_after_last(const char *text, const char *separators)
{
    const char *at = text ? text + strlen(text) : NULL;
    while (at != text && !strchr(separators, at[-1])) {
        at--;
    }
    return at;
}

bool bytes_are_one_of(const char *bytes, size_t length, const char *words)
{
    if (length == 0 || (unsigned char)*bytes <= ' ') {
        return false;
    }
    for (const char *at = words; (at = strchr(at, to_lower(*bytes))) != NULL; at++) {
        if (at > words && at[-1] != ' ') {
            continue;
        }
        size_t same = 1;
        while (same < length && at[same] > ' ' && to_lower(bytes[same]) == at[same]) {
            same++;
        }
        if (same == length && (at[same] == ' ' || !at[same])) {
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

static size_t space_at(const char *at, const char *end)
{
    uint32_t character = 0;
    const size_t length = utf8_decode(at, end, &character);
    return length && is_unicode_space(character) ? length : 0;
}

static size_t space_before(const char *start, const char *end)
{
    const char *at = end - 1;
    while (at > start && end - at < 4 && (*at & 0xC0) == 0x80) {
        at--;
    }
    const size_t length = space_at(at, end);
    return at + length == end ? length : 0;
}

static bool is_visible_ascii(char c)
{
    return c > ' ' && c < 0x7F;
}

static void trim(const char **start, const char **end)
{
    if (*start < *end && is_visible_ascii(**start) && is_visible_ascii((*end)[-1])) {
        return;
    }
    size_t length = 0;
    while (*start < *end && (length = space_at(*start, *end)) > 0) {
        *start += length;
    }
    while (*start < *end && (length = space_before(*start, *end)) > 0) {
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
    return bytes < end ? pool_strmemdup(pool, bytes, (size_t)(end - bytes)) : NULL;
}

char *text_trim(apr_pool_t *pool, const char *text)
{
    return text ? text_trim_bytes(pool, text, strlen(text)) : NULL;
}

char *text_collapse(apr_pool_t *pool, const char *text)
{
    char *copy = text_trim(pool, text);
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

char *text_lower(apr_pool_t *pool, const char *text)
{
    char *copy = pool_strdup(pool, text);
    for (char *at = copy; at && *at; at++) {
        *at = to_lower(*at);
    }
    return copy;
}

const char *text_join(apr_pool_t *pool, const char *a, const char *separator, const char *b)
{
    if (a && b) {
        return pool_strcat(pool, a, separator, b, NULL);
    }
    return a ? a : b;
}

/* The length of the character at `at` if every syntax can carry it, else 0. */
static size_t clean_character(const char *at, const char *end)
{
    if ((unsigned char)*at < 0x80) {
        return (*at >= ' ' && *at != 0x7F) || is_space(*at);
    }
    uint32_t character = 0;
    const size_t length = utf8_decode(at, end, &character);
    return character == 0xFFFE || character == 0xFFFF ? 0 : length;
}

static const char *clean_run(const char *at, const char *end)
{
    size_t length = 0;
    while (at < end && (length = clean_character(at, end)) > 0) {
        at += length;
    }
    return at;
}

const char *text_clean(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    const char *at = text;
    const char *end = text + strlen(text);
    trim(&at, &end);
    if (at == text && at < end && !*end && clean_run(at, end) == end) {
        return text;
    }
    buffer_t clean = buffer_make(pool);
    while (at < end) {
        const char *fault = clean_run(at, end);
        buffer_add(&clean, at, (size_t)(fault - at));
        if (fault == end) {
            break;
        }
        buffer_add_text(&clean, (unsigned char)*fault < 0x80 ? " " : "\xEF\xBF\xBD");
        at = fault + 1;
    }
    return buffer_text(&clean);
}

const char *text_excerpt(apr_pool_t *pool, const char *text, size_t most)
{
    if (!text) {
        return NULL;
    }
    size_t length = strnlen(text, most);
    const bool is_cut = text[length] != '\0';
    while (length > 0 && (text[length] & 0xC0) == 0x80) {
        length--;
    }
    char *start = pool_strmemdup(pool, text, length);
    /* A terminal obeys the C1 controls too. */
    for (char *at = start; (at = strchr(at, '\xC2')) != NULL; at++) {
        if (((unsigned char)at[1] & 0xE0) == 0x80) {
            at[0] = at[1] = ' ';
        }
    }
    return text_join(pool, text_collapse(pool, text_clean(pool, start)), "", is_cut ? "..." : NULL);
}
