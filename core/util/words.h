/* Cuts text into words, and folds away their case and accents:
 *
 *     for (words_t word = words_in(text, length); words_next(&word);) { ... }
 *
 * A word is a run of letters, digits and combining marks. In scripts that are written without
 * spaces each character is a word, so that any run of them can be found as a phrase. */
#ifndef MLR_UTIL_WORDS_H
#define MLR_UTIL_WORDS_H

#include "util/buffer.h"

#include <stdint.h>

/* In bytes. The rest of a longer word is left out. */
enum { LONGEST_WORD = 63 };

typedef struct {
    const char *start; /* the word as it is written */
    const char *stop;
    const char *end; /* of the text */
    char folded[LONGEST_WORD + 1];
    size_t length;
    bool has_forms;   /* it is of letters alone, in a script that has spaces */
    uint64_t umlauts; /* a bit for each byte of `folded` that was ä, ö or ü */
} words_t;

static inline words_t words_in(const char *text, size_t length)
{
    return (words_t){.start = text, .stop = text, .end = text + length};
}

/* Moves to the next word. False at the end of the text. */
bool words_next(words_t *word);

/* Adds the folded word with "ae" for ä, "oe" for ö and "ue" for ü. */
void words_spell_out(const words_t *word, buffer_t *out);

#endif
