/* Checks each word of a text against school_level_words.inc. */
#include "value/school_level.h"

#include "value/lexicon.h"

enum {
    LEVEL = 1 << 0,
    NUMBERED = 1 << 1, /* a level only beside a number: "Year 7" */
    BESIDE = 1 << 2,   /* it may stand beside a level, and names none */
};

#include "value/tables/school_level_words.inc"

DEFINE_LEXICON(school_level_words, school_level_rows, 512)

/* A longer number is a date, as in "Years 1914-1918". */
static bool is_small_number(const word_t *word)
{
    return word->is_number ? word->length <= 2 : word_is_roman_numeral(word);
}

bool is_school_level(const char *text)
{
    unsigned found = 0;
    bool has_number = false;
    word_t word;
    for (const char *at = text; at && word_read(at, &word);) {
        const unsigned meaning = lexicon_match(&school_level_words, &word, &at);
        const bool is_number = is_small_number(&word);
        if (!meaning && !is_number) {
            return false;
        }
        found |= meaning;
        has_number = has_number || is_number;
    }
    return (found & LEVEL) || ((found & NUMBERED) && has_number);
}
