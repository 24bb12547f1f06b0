/* FTS5's own tokenizer will not do: it leaves Greek accents and full-width letters as they are, and
 * takes a Chinese sentence for one word. */
#include "index/store/words.h"

#include <unicode/uchar.h>

#include "util/text.h"
#include "util/unicode.h"

typedef struct {
    buffer_t *out;
    bool keeps_marks;
    bool is_word_over; /* the next letter starts a word */
} splitter_t;

static void separate(splitter_t *splitter, bool stands_alone)
{
    if ((splitter->is_word_over || stands_alone) && splitter->out->length > 0) {
        buffer_add_char(splitter->out, ' ');
    }
    splitter->is_word_over = stands_alone;
}

/* Ideographs, kana, Hangul, and scripts such as Thai, by their classes in UAX #14. */
static bool is_unspaced(int32_t line_break)
{
    return line_break == U_LB_IDEOGRAPHIC || line_break == U_LB_CONDITIONAL_JAPANESE_STARTER ||
           line_break == U_LB_NONSTARTER || line_break == U_LB_JL ||
           line_break == U_LB_COMPLEX_CONTEXT;
}

static void take_folded(splitter_t *splitter, UChar32 character, const char *bytes, size_t length)
{
    const uint32_t category = U_GET_GC_MASK(character);
    const int32_t line_break = u_getIntPropertyValue(character, UCHAR_LINE_BREAK);
    const bool ends_hangul_syllable = line_break == U_LB_JV || line_break == U_LB_JT;
    if ((category & U_GC_M_MASK) || ends_hangul_syllable) {
        buffer_add(splitter->out, bytes, length);
    } else if (category & (U_GC_L_MASK | U_GC_N_MASK)) {
        separate(splitter, is_unspaced(line_break));
        buffer_add(splitter->out, bytes, length);
    } else if (splitter->keeps_marks && (category & (U_GC_P_MASK | U_GC_S_MASK))) {
        separate(splitter, true);
        buffer_add(splitter->out, bytes, length);
    } else {
        splitter->is_word_over = true;
    }
}

static void take(splitter_t *splitter, uint32_t character)
{
    char folded[UNICODE_FOLDED_SIZE];
    const char *end = folded + unicode_fold_character(character, folded);
    for (const char *at = folded; at < end;) {
        const size_t length = utf8_decode(at, end, &character);
        take_folded(splitter, (UChar32)character, at, length);
        at += length;
    }
}

static void split(splitter_t *splitter, const char *at, const char *end)
{
    while (at < end) {
        if (is_alphanumeric(*at)) {
            separate(splitter, false);
            buffer_add_char(splitter->out, to_lower(*at++));
            continue;
        }
        uint32_t character;
        const size_t length = utf8_decode(at, end, &character);
        if (length == 0 || *at == ' ') {
            splitter->is_word_over = true;
            at++;
        } else {
            take(splitter, character);
            at += length;
        }
    }
}

void words_add(buffer_t *out, const char *text, size_t length)
{
    splitter_t splitter = {.out = out, .is_word_over = true};
    split(&splitter, text, text + length);
}

void words_add_with_marks(buffer_t *out, const char *text, size_t length)
{
    splitter_t splitter = {.out = out, .keeps_marks = true, .is_word_over = true};
    split(&splitter, text, text + length);
}
