/* Words are compared by their keys, which have neither case nor accents. */
#include "value/name_match.h"

#include "util/text.h"
#include "value/lexicon.h"

bool name_has_word(const char *text, const char *word)
{
    word_t wanted;
    if (!word_read(word, &wanted)) {
        return false;
    }
    for (word_t found = {.end = text}; word_read(found.end, &found);) {
        if (strcmp(found.key, wanted.key) == 0) {
            return true;
        }
    }
    return false;
}

bool name_equals(const char *a, const char *b)
{
    word_t in_a;
    word_t in_b;
    if (!a || !b || (is_letter(*a) && is_letter(*b) && to_lower(*a) != to_lower(*b))) {
        return false;
    }
    if (!word_read(a, &in_a) || !word_read(b, &in_b)) {
        return false;
    }
    while (strcmp(in_a.key, in_b.key) == 0) {
        const bool has_a_more = word_read(in_a.end, &in_a);
        const bool has_b_more = word_read(in_b.end, &in_b);
        if (!has_a_more || !has_b_more) {
            return has_a_more == has_b_more;
        }
    }
    return false;
}

bool name_abbreviates(const char *acronym, const char *in_full)
{
    word_t letters;
    word_t word;
    if (!word_read(acronym, &letters) || letters.capitals != letters.length ||
        word_read(letters.end, &word) || !word_read(in_full, &word) ||
        word.key[0] != letters.key[0]) {
        return false;
    }
    size_t found = 1;
    while (found < letters.key_length && word_read(word.end, &word)) {
        if (word.key[0] == letters.key[found]) {
            found++;
        }
    }
    return found == letters.key_length;
}
