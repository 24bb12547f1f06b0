/* The words of a query that need not match. Both functions take a folded word. */
#ifndef MLR_INDEX_SEARCH_SMALL_WORDS_H
#define MLR_INDEX_SEARCH_SMALL_WORDS_H

#include <stdbool.h>

bool is_small_word(const char *word);

/* For what stands before an apostrophe, as in "l'eau" and "dell'acqua". */
bool is_elision(const char *word);

#endif
