/* FTS5's own tokenizers will not do: they leave Greek accents and full-width letters as they are,
 * and take a Chinese sentence for one word. */
#include "util/words.h"

#include <unicode/uchar.h>

#include "util/text.h"
#include "util/unicode.h"

typedef enum {
    SEPARATOR,
    IGNORED, /* such as an accent or a soft hyphen */
    LETTER,
    DIGIT,
    MARK,     /* it belongs to the character before it */
    UNSPACED, /* it is a word by itself */
} role_t;

typedef struct {
    role_t role;
    size_t size; /* in the text */
    bool is_umlaut;
    size_t length;
    char folded[UNICODE_FOLDED_SIZE];
} character_t;

/* Ideographs, kana, Hangul, and scripts such as Thai, by their classes in UAX #14. */
static bool is_unspaced(int32_t line_break)
{
    return line_break == U_LB_IDEOGRAPHIC || line_break == U_LB_CONDITIONAL_JAPANESE_STARTER ||
           line_break == U_LB_NONSTARTER || line_break == U_LB_JL ||
           line_break == U_LB_COMPLEX_CONTEXT;
}

/* The primes, half rings and apostrophes with which Arabic and Russian are transliterated. */
static bool is_transliteration_mark(uint32_t character)
{
    return character >= 0x2B9 && character <= 0x2BF;
}

static role_t role_of(uint32_t written, const character_t *character)
{
    uint32_t first = 0;
    if (character->length == 0 || is_transliteration_mark(written)) {
        return IGNORED;
    }
    utf8_decode(character->folded, character->folded + character->length, &first);
    const uint32_t category = U_GET_GC_MASK((UChar32)first);
    const int32_t line_break = u_getIntPropertyValue((UChar32)first, UCHAR_LINE_BREAK);
    if ((category & U_GC_M_MASK) || line_break == U_LB_JV || line_break == U_LB_JT) {
        return MARK;
    }
    if (!(category & (U_GC_L_MASK | U_GC_N_MASK)) ||
        (U_GET_GC_MASK((UChar32)written) & U_GC_S_MASK)) {
        return SEPARATOR;
    }
    if (is_unspaced(line_break)) {
        return UNSPACED;
    }
    return category & U_GC_N_MASK ? DIGIT : LETTER;
}

static void read_character(const char *at, const char *end, character_t *character)
{
    uint32_t written = 0;
    character->size = utf8_decode(at, end, &written);
    if (character->size == 0) {
        *character = (character_t){.role = SEPARATOR, .size = 1};
        return;
    }
    character->length = unicode_fold_character(written, character->folded);
    character->role = role_of(written, character);
    const UChar32 lower = u_tolower((UChar32)written);
    character->is_umlaut = lower == u'ä' || lower == u'ö' || lower == u'ü' || lower == 0x308;
}

/* A compatibility character may fold to spaces or brackets, which no word may hold. */
static void add_character(words_t *word, const character_t *character)
{
    if (character->role != IGNORED && word->length + character->length <= LONGEST_WORD) {
        for (size_t i = 0; i < character->length; i++) {
            const char byte = character->folded[i];
            if (!utf8_is_ascii(byte) || is_alphanumeric(byte)) {
                word->folded[word->length++] = byte;
            }
        }
    }
    if (character->is_umlaut && word->length > 0 && strchr("aou", word->folded[word->length - 1])) {
        word->umlauts |= (uint64_t)1 << (word->length - 1);
    }
    word->has_forms &= character->role != DIGIT && character->role != UNSPACED;
}

/* Most text is ASCII, which needs no table. */
static const char *add_ascii(words_t *word, const char *at)
{
    for (; at < word->end && is_alphanumeric(*at); at++) {
        if (word->length < LONGEST_WORD) {
            word->folded[word->length++] = to_lower(*at);
        }
        word->has_forms &= !is_digit(*at);
    }
    return at;
}

/* Returns where the word that starts at `at` ends. It is empty if none starts there. */
static const char *read_word(words_t *word, const char *at)
{
    for (bool is_closed = false;;) {
        at = is_closed ? at : add_ascii(word, at);
        if (at == word->end || utf8_is_ascii(*at)) {
            return at;
        }
        character_t character;
        read_character(at, word->end, &character);
        const role_t role = character.role;
        const bool goes_on = role == MARK || role == IGNORED;
        if (role == SEPARATOR || (!goes_on && is_closed) ||
            (role == UNSPACED && word->length > 0)) {
            return word->length > 0 ? at : at + character.size;
        }
        add_character(word, &character);
        is_closed |= role == UNSPACED;
        at += character.size;
    }
}

bool words_next(words_t *word)
{
    word->length = 0;
    while (word->length == 0 && word->stop < word->end) {
        word->has_forms = true;
        word->umlauts = 0;
        word->start = word->stop;
        if (utf8_is_ascii(*word->start) && !is_alphanumeric(*word->start)) {
            word->stop++;
        } else {
            word->stop = read_word(word, word->start);
        }
    }
    word->folded[word->length] = '\0';
    return word->length > 0;
}

void words_spell_out(const words_t *word, buffer_t *out)
{
    for (size_t i = 0; i < word->length; i++) {
        buffer_add_char(out, word->folded[i]);
        if (word->umlauts >> i & 1) {
            buffer_add_char(out, 'e');
        }
    }
}
