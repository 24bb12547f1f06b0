/* The words of a text, and tables that give words and phrases a meaning. Nothing here allocates. */
#ifndef MLR_VALUE_LEXICON_H
#define MLR_VALUE_LEXICON_H

#include <stdbool.h>
#include <stddef.h>

#include "util/list.h"

enum { WORD_KEY_SIZE = 64 };

/* A run of letters, or a run of digits. */
typedef struct {
    const char *gap; /* where the spaces and punctuation before it start */
    const char *start;
    const char *end;
    size_t length; /* in letters or digits */
    size_t capitals;
    bool is_number;
    bool is_caseless; /* it starts with a letter of a script without capitals */
    bool starts_with_capital;
    size_t key_length;
    char key[WORD_KEY_SIZE]; /* without case and accents; of a longer word, the start */
} word_t;

/* Reads the first word from `at` on, in a text that ends with a NUL. False if there is none. */
bool word_read(const char *at, word_t *word);

/* Whether one of `characters` stands between the word and the one before it. */
bool word_gap_has(const word_t *word, const char *characters);

/* Whether the word has only the capitals I, V and X, as the numeral of a century does. */
bool word_is_roman_numeral(const word_t *word);

/* `words` are keys with spaces between them. A phrase joins its keys with `_`, and matches whatever
 * the punctuation between them. What stands in several rows has the bitwise OR of their meanings,
 * of which the highest bit is reserved. */
typedef struct {
    unsigned meaning;
    const char *words;
} lexicon_row_t;

typedef struct {
    const char *key;
    unsigned length;
    unsigned meaning;
} lexicon_slot_t;

typedef struct {
    lexicon_slot_t *slots;
    size_t size;
} lexicon_t;

/* Defines a hash table of the rows, with `size` slots: a power of two, about twice the number of
 * words. It is filled when the program is loaded, so threads only ever read it. */
#define DEFINE_LEXICON(name, rows, size)                                                           \
    static lexicon_slot_t name##_slots[size];                                                      \
    static const lexicon_t name = {name##_slots, size};                                            \
    __attribute__((constructor)) static void fill_##name(void)                                     \
    {                                                                                              \
        lexicon_fill(&name, rows, COUNT_OF(rows));                                                 \
    }

void lexicon_fill(const lexicon_t *lexicon, const lexicon_row_t *rows, size_t count);

/* For a test: the first entry of any lexicon that found no room or is not a key, with the rest of
 * its row; NULL if all is well. */
const char *lexicon_first_fault(void);

/* The meaning of the longest phrase or word that starts with `word`, or 0. `end`, unless it is
 * NULL, is set to where that ends, or else to where the word does. */
unsigned lexicon_match(const lexicon_t *lexicon, const word_t *word, const char **end);

/* The meaning of the word's longest ending that the lexicon has, or 0. The whole word is none. */
unsigned lexicon_match_ending(const lexicon_t *lexicon, const word_t *word);

#endif
