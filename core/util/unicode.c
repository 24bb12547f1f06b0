/* Normalisation, classes and folding of characters, by ICU. It is given a character or a short
 * stretch at a time, so that it needs no memory outside the budget. */
#include "util/unicode.h"

#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/ustring.h>

#include "util/budget.h"
#include "util/buffer.h"
#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/utf8.h"

enum {
    FIRST_ACCENT = 0x300,
    LONGEST_RUN_OF_MARKS = 30, /* as in the Stream-Safe Text Format of UAX #15 */
    USUAL_STRETCH = 128,       /* in units of UTF-16 */
    LONGEST_STRETCH = USUAL_STRETCH + (1 + LONGEST_RUN_OF_MARKS) * U16_MAX_LENGTH,
    MOST_GROWTH = 3, /* of a text in NFC, and from a unit of UTF-16 to bytes of UTF-8 */
};

/* ICU loads each normalizer once for the process, and fails only for want of memory. */
static const UNormalizer2 *normalizer(const UNormalizer2 *get(UErrorCode *))
{
    UErrorCode status = U_ZERO_ERROR;
    const UNormalizer2 *instance = get(&status);
    if (!instance) {
        budget_stop(BUDGET_OUT_OF_MEMORY);
    }
    return instance;
}

/* Whether normalisation may change the character, or join it to the one before. */
static bool may_change(UChar32 character)
{
    return character >= FIRST_ACCENT &&
           (u_getCombiningClass(character) != 0 ||
            u_getIntPropertyValue(character, UCHAR_NFC_QUICK_CHECK) != UNORM_YES);
}

/* The loop has no exit, so that the compiler can test many bytes at once. */
static unsigned char highest_byte(const char *at, const char *end)
{
    unsigned char highest = 0;
    for (; at < end; at++) {
        if ((unsigned char)*at > highest) {
            highest = (unsigned char)*at;
        }
    }
    return highest;
}

bool unicode_may_need_nfc(const char *at, size_t size)
{
    const char *end = at + size;
    /* Every byte of the characters before FIRST_ACCENT is below 0xCC. */
    if (highest_byte(at, end) < 0xCC) {
        return false;
    }
    while (at < end) {
        uint32_t character = 0;
        const size_t length = utf8_decode(at, end, &character);
        if (length == 0) {
            return false;
        }
        if (may_change((UChar32)character)) {
            return true;
        }
        at += length;
    }
    return false;
}

/* Takes valid UTF-8 up to a place where NFC joins nothing, and returns the number of units. A long
 * run of marks is cut too, since ICU orders it in quadratic time. */
static int32_t take_stretch(const UNormalizer2 *nfc, const char **at, const char *end,
                            UChar units[LONGEST_STRETCH])
{
    int32_t count = 0;
    int marks = 0;
    while (*at < end) {
        uint32_t character = 0;
        const size_t length = utf8_decode(*at, end, &character);
        marks = unorm2_hasBoundaryBefore(nfc, (UChar32)character) ? 0 : marks + 1;
        if ((marks == 0 && count >= USUAL_STRETCH) || marks > LONGEST_RUN_OF_MARKS) {
            break;
        }
        U16_APPEND_UNSAFE(units, count, character);
        *at += length;
    }
    return count;
}

static void add_normalized(buffer_t *out, const UNormalizer2 *nfc, const UChar *units,
                           int32_t count)
{
    UChar normal[LONGEST_STRETCH * MOST_GROWTH];
    char bytes[COUNT_OF(normal) * MOST_GROWTH];
    int32_t length = 0;
    UErrorCode status = U_ZERO_ERROR;
    count = unorm2_normalize(nfc, units, count, normal, COUNT_OF(normal), &status);
    u_strToUTF8(bytes, sizeof bytes, &length, normal, count, &status);
    if (U_FAILURE(status)) {
        budget_stop(BUDGET_OUT_OF_MEMORY);
        return;
    }
    buffer_add(out, bytes, (size_t)length);
}

const char *unicode_nfc(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    const size_t length = strlen(text);
    if (!unicode_may_need_nfc(text, length) || !utf8_is_valid(text, length)) {
        return text;
    }
    const UNormalizer2 *nfc = normalizer(unorm2_getNFCInstance);
    buffer_t out = buffer_make(pool);
    for (const char *at = text; nfc && at < text + length;) {
        UChar units[LONGEST_STRETCH];
        const int32_t count = take_stretch(nfc, &at, text + length, units);
        add_normalized(&out, nfc, units, count);
    }
    const char *normal = buffer_text(&out);
    return normal && strcmp(normal, text) != 0 ? normal : text;
}

static size_t no_break_space_length(const char *at)
{
    if (at[0] == '\xC2' && at[1] == '\xA0') {
        return 2;
    }
    if (at[0] == '\xE2' && at[1] == '\x80' && (at[2] == '\x87' || at[2] == '\xAF')) {
        return 3;
    }
    return 0;
}

const char *unicode_plain_spaces(apr_pool_t *pool, const char *text)
{
    static const char first_bytes[] = "\xC2\xE2";
    if (!text) {
        return NULL;
    }
    const char *at = strpbrk(text, first_bytes);
    while (at && no_break_space_length(at) == 0) {
        at = strpbrk(at + 1, first_bytes);
    }
    if (!at) {
        return text;
    }
    char *plain = pool_strdup(pool, text);
    char *out = plain + (at - text);
    while (*at) {
        const size_t length = no_break_space_length(at);
        if (length > 0) {
            *out++ = ' ';
            at += length;
        } else {
            *out++ = *at++;
        }
    }
    *out = '\0';
    return plain;
}

unicode_class_t unicode_class(uint32_t character)
{
    if (character >= '0' && character <= '9') {
        return UNICODE_DIGIT;
    }
    switch (u_charType((UChar32)character)) {
    case U_UPPERCASE_LETTER:
    case U_TITLECASE_LETTER:
        return UNICODE_UPPER;
    case U_LOWERCASE_LETTER:
        return UNICODE_LOWER;
    case U_MODIFIER_LETTER:
    case U_OTHER_LETTER:
        return UNICODE_CASELESS;
    case U_NON_SPACING_MARK:
    case U_COMBINING_SPACING_MARK:
    case U_ENCLOSING_MARK:
        return UNICODE_MARK;
    default:
        return UNICODE_OTHER;
    }
}

/* By their combining classes: overlays, the vowel points of Hebrew, Arabic and Syriac, and accents
 * above or below. Other marks, such as those of kana and of Indic scripts, belong to a spelling. */
static bool is_accent(UChar32 character)
{
    const uint8_t class = u_getCombiningClass(character);
    return class == 1 || (class >= 10 && class <= 36) || class >= 200;
}

/* Unicode does not decompose these letters, but people type them so. U+0640 only stretches an
 * Arabic word. */
static size_t write_plainly(UChar32 character, char *out)
{
    static const struct {
        UChar32 letter;
        const char *plain;
    } spellings[] = {{u'æ', "ae"}, {u'ð', "d"}, {u'ø', "o"},  {u'đ', "d"}, {u'ħ', "h"},
                     {u'ı', "i"},  {u'ł', "l"}, {u'œ', "oe"}, {0x640, ""}};
    if (character >= FIRST_ACCENT && is_accent(character)) {
        return 0;
    }
    for (size_t i = 0; i < COUNT_OF(spellings) && spellings[i].letter <= character; i++) {
        if (spellings[i].letter == character) {
            const size_t length = strlen(spellings[i].plain);
            memcpy(out, spellings[i].plain, length);
            return length;
        }
    }
    return utf8_encode((uint32_t)character, out);
}

size_t unicode_fold_character(uint32_t character, char out[UNICODE_FOLDED_SIZE])
{
    if (character < 0x80) {
        *out = to_lower((char)character);
        return 1;
    }
    const UNormalizer2 *folding = normalizer(unorm2_getNFKCCasefoldInstance);
    UChar units[UNICODE_FOLDED_SIZE / MOST_GROWTH];
    UErrorCode status = folding ? U_ZERO_ERROR : U_MEMORY_ALLOCATION_ERROR;
    int32_t count =
        unorm2_getDecomposition(folding, (UChar32)character, units, COUNT_OF(units), &status);
    if (count < 0 || U_FAILURE(status)) {
        return write_plainly((UChar32)character, out);
    }
    UChar32 parts[COUNT_OF(units)];
    u_strToUTF32(parts, COUNT_OF(parts), &count, units, count, &status);
    size_t length = 0;
    for (int32_t i = 0; i < count; i++) {
        length += write_plainly(parts[i], out + length);
    }
    return length;
}

char latin_base_letter(uint32_t character)
{
    char folded[UNICODE_FOLDED_SIZE];
    const bool is_accented = character >= u'À' && character <= u'ÿ';
    if (is_accented && unicode_fold_character(character, folded) == 1) {
        return folded[0];
    }
    return '\0';
}

const char *unicode_fold(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    buffer_t folded = buffer_make(pool);
    const char *end = text + strlen(text);
    while (text < end) {
        uint32_t character = 0;
        const size_t length = utf8_decode(text, end, &character);
        if (length == 0) {
            text++;
            continue;
        }
        char bytes[UNICODE_FOLDED_SIZE];
        buffer_add(&folded, bytes, unicode_fold_character(character, bytes));
        text += length;
    }
    if (folded.length == 0) {
        return "";
    }
    return buffer_text(&folded);
}
