/* The folding is ours, since FTS5's own leaves Greek accents and full-width letters as they are,
 * and takes a Chinese sentence for one word. */
#include "index/search/words.h"

#include <utf8proc.h>

#include "util/list.h"
#include "util/text.h"

enum { LONGEST_DECOMPOSITION = 32 };

typedef struct {
    int32_t first;
    int32_t last;
} range_t;

/* Accents, Hebrew and Arabic vowel points, and variation selectors. Other combining marks, such as
 * the vowels of Indic scripts, are part of a word's spelling. */
static const range_t IGNORED[] = {
    {0x0300, 0x036F}, {0x0591, 0x05BD}, {0x05BF, 0x05BF}, {0x05C1, 0x05C2},   {0x05C4, 0x05C7},
    {0x0640, 0x0640}, {0x064B, 0x065F}, {0x0670, 0x0670}, {0x1AB0, 0x1AFF},   {0x1DC0, 0x1DFF},
    {0x20D0, 0x20FF}, {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F}, {0xE0100, 0xE01EF},
};

/* Thai and Lao, Myanmar, Hangul, Khmer, kana and the ideographs. */
static const range_t UNSPACED[] = {
    {0x0E00, 0x0EFF}, {0x1000, 0x109F}, {0x1100, 0x11FF},   {0x1780, 0x17FF},
    {0x2E80, 0x9FFF}, {0xF900, 0xFAFF}, {0x20000, 0x3FFFF},
};

/* The vowels and last consonants of Hangul, which stay with their syllable. */
static const range_t SYLLABLE_ENDS[] = {{0x1160, 0x11FF}};

/* Letters that Unicode does not decompose, though people type them so. */
static const struct {
    int32_t letter;
    const char *plain;
} PLAIN_LETTERS[] = {
    {0x00E6, "ae"}, {0x00F0, "d"}, {0x00F8, "o"}, {0x0111, "d"},
    {0x0127, "h"},  {0x0131, "i"}, {0x0142, "l"}, {0x0153, "oe"},
};

typedef struct {
    buffer_t *out;
    bool keeps_marks;
    bool is_word_over; /* the next letter starts a word */
} splitter_t;

static bool is_in(int32_t character, const range_t *ranges, size_t count)
{
    for (size_t i = 0; i < count && character >= ranges[i].first; i++) {
        if (character <= ranges[i].last) {
            return true;
        }
    }
    return false;
}

static void add_character(buffer_t *out, int32_t character)
{
    for (size_t i = 0; i < COUNT_OF(PLAIN_LETTERS); i++) {
        if (PLAIN_LETTERS[i].letter == character) {
            buffer_add_text(out, PLAIN_LETTERS[i].plain);
            return;
        }
    }
    char bytes[UTF8_LONGEST];
    buffer_add(out, bytes, utf8_encode((uint32_t)character, bytes));
}

static void separate(splitter_t *splitter, bool stands_alone)
{
    if ((splitter->is_word_over || stands_alone) && splitter->out->length > 0) {
        buffer_add_char(splitter->out, ' ');
    }
    splitter->is_word_over = stands_alone;
}

static void take_folded(splitter_t *splitter, int32_t character)
{
    const utf8proc_category_t category = utf8proc_category(character);
    if (category == UTF8PROC_CATEGORY_CF || is_in(character, IGNORED, COUNT_OF(IGNORED))) {
        return;
    }
    if ((category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME) ||
        is_in(character, SYLLABLE_ENDS, COUNT_OF(SYLLABLE_ENDS))) {
        add_character(splitter->out, character);
    } else if (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO) {
        separate(splitter, is_in(character, UNSPACED, COUNT_OF(UNSPACED)));
        add_character(splitter->out, character);
    } else if (splitter->keeps_marks && category >= UTF8PROC_CATEGORY_PC &&
               category <= UTF8PROC_CATEGORY_SO) {
        separate(splitter, true);
        add_character(splitter->out, character);
    } else {
        splitter->is_word_over = true;
    }
}

static void take(splitter_t *splitter, uint32_t character)
{
    utf8proc_int32_t folded[LONGEST_DECOMPOSITION];
    int boundary = 0;
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        (utf8proc_int32_t)character, folded, LONGEST_DECOMPOSITION,
        UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD, &boundary);
    for (utf8proc_ssize_t i = 0; i < count && count <= LONGEST_DECOMPOSITION; i++) {
        take_folded(splitter, folded[i]);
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
