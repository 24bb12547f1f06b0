/* Counts a text's words, and looks for those in sentence_words.inc. */
#include "value/sentence.h"

#include "util/text.h"
#include "value/lexicon.h"

enum {
    VERB = 1 << 0,  /* or a pronoun */
    PLACE = 1 << 1, /* only looks like one: "l'est" */
};

#include "value/tables/sentence_words.inc"

DEFINE_LEXICON(sentence_words, sentence_rows, 512)

enum { FEWEST_WORDS = 4, FEWEST_SMALL_WORDS = 4, MOST_SMALL_WORDS_OF_PHRASE = 9, SHORT_WORD = 3 };

bool is_sentence(const char *text)
{
    /* Chinese and Japanese have no spaces to count words by, and Korean's verbs are endings. */
    if (text && (strstr(text, "。") || strstr(text, "다."))) {
        return true;
    }
    size_t words = 0;
    size_t small_words = 0; /* without a capital, and longer than an article */
    size_t commas = 0;
    bool has_verb = false;
    word_t word;
    const char *at = text;
    while (at && word_read(at, &word)) {
        const unsigned meaning = lexicon_match(&sentence_words, &word, &at);
        has_verb |= (meaning & VERB) && (word.capitals == 0 || words == 0);
        words++;
        small_words += word.capitals == 0 && !word.is_number && word.length > SHORT_WORD;
        commas += word_gap_has(&word, ",;");
    }
    if (words < FEWEST_WORDS || has_verb) {
        return words >= FEWEST_WORDS;
    }
    const bool is_list = commas * 3 >= words - 1;
    return !is_list && (small_words > MOST_SMALL_WORDS_OF_PHRASE ||
                        (small_words >= FEWEST_SMALL_WORDS && strpbrk(at, ".!?")));
}
