/* Texts that list several people. All functions take NULL. */
#ifndef MLR_VALUE_PEOPLE_H
#define MLR_VALUE_PEOPLE_H

#include "util/list.h"

/* The names that `|`, `;`, ` / `, `&` or a word for "and" joins, if each has the shape of a
 * person's; else an empty list. Firms are named "A and B" too, so with "and" one name must have a
 * well-known given name, initials or a title, and all must if they publish. Commas alone part only
 * the names of a citation, as in "Olmos, N., Quill, A." */
text_list_t people_split(apr_pool_t *pool, const char *text, bool is_publisher);

/* Whether the text names several people, as "Anna Quill, N. Olmos" does, even if it cannot be
 * split. Of two names each needs a well-known given name, initials or a title, since "Olmos Vidal,
 * Nerea Idris" is one person. */
bool people_are_several(const char *text);

/* Where the "et al.", "u. a." or the like that ends the text begins, with the punctuation before
 * it; NULL if there is none. */
const char *people_find_et_al(const char *text);

#endif
