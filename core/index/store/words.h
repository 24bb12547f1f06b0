/* Folds away case and accents, and cuts text into words. Private to index/. */
#ifndef MLR_INDEX_STORE_WORDS_H
#define MLR_INDEX_STORE_WORDS_H

#include "util/buffer.h"

/* Adds the words of the text, with one space between them, as FTS5's `ascii` tokenizer takes them.
 * They hold letters, digits and combining marks only. In scripts that are written without spaces,
 * each character is a word, so that any run of them is found as a phrase. */
void words_add(buffer_t *out, const char *text, size_t length);

/* The same, but each other mark is a word too, so that "C++" and "C#" stay apart. */
void words_add_with_marks(buffer_t *out, const char *text, size_t length);

#endif
