/* The table `forms`: each word of the full-text index, with its token and its stem.
 *
 * It is made anew whenever the words change, so all its stems come from one libstemmer. A word
 * that it holds is looked up under the stem that it holds, so a server with another libstemmer
 * finds the same forms for it. */
#ifndef MLR_INDEX_STORE_FORMS_H
#define MLR_INDEX_STORE_FORMS_H

#include "index/store/database.h"

void forms_rebuild(index_t *db);

/* These add to `tokens` until it has `most`, and take a folded word. The first adds the tokens of
 * the word itself, in all languages. The second adds those of its other forms, in each language by
 * that language's rules, the commonest first. */
void forms_add_exact(index_t *db, const char *word, size_t most, text_list_t *tokens);
void forms_add_others(index_t *db, const char *word, size_t most, text_list_t *tokens);

#endif
