/* The tokens of the full-text index. A word that may have other forms carries its language, as in
 * `marees_fr`, and then its spelling without umlauts if it has any, as in `arzte_de_aerzte`. Any
 * other word, and an identifier, stands bare. No token is a stem: store/forms.h has those. */
#ifndef MLR_INDEX_STORE_TOKENS_H
#define MLR_INDEX_STORE_TOKENS_H

#include "util/words.h"

/* The language of names, which have no other forms. */
#define LANGUAGE_OF_NAMES "x"

/* Adds the tokens of the text, each after a space. `language` is a tag, of which the first subtag
 * counts. */
void tokens_add(buffer_t *out, const char *text, size_t length, const char *language);

/* The token that follows a single letter with a sign, as in "C++" and "F#"; else NULL. It is no
 * word, so a search for the letter alone finds these too, and one with the sign only these. */
const char *token_of_sign(const words_t *word);

/* One token for all the ways to write an identifier: a DOI, an ISBN of either length, an address,
 * or else the letters and digits of the text. NULL if it has none, or is too long. */
const char *token_of_identifier(apr_pool_t *pool, const char *text);

/* The 13 digits of the ISBN that is all of the text but for a label and a remark; or NULL. */
const char *token_of_isbn(apr_pool_t *pool, const char *text);

#endif
