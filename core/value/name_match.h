/* Compares names word by word. */
#ifndef MLR_VALUE_NAME_MATCH_H
#define MLR_VALUE_NAME_MATCH_H

#include <stdbool.h>

/* Whether the first word of `word` is a word of `text`, whatever its case and accents. */
bool name_has_word(const char *text, const char *word);

/* Whether both have the same words in the same order, whatever their case, accents and
 * punctuation. False if either is NULL or has no word. */
bool name_equals(const char *a, const char *b);

/* Whether `acronym` is one word in capitals, each of whose letters starts a word of `in_full`, from
 * its first word on and in order. */
bool name_abbreviates(const char *acronym, const char *in_full);

#endif
