/* Splits a list of people's names. */
#ifndef MLR_VALUE_PEOPLE_H
#define MLR_VALUE_PEOPLE_H

#include "util/list.h"

/* The names that `|`, `;`, `&` or a word for "and" joins, if each has the shape of a person's; else
 * an empty list, also for NULL. Firms are named "A and B" too, so with "and" one name must have a
 * well-known given name, initials or a title, and all must if they publish. */
text_list_t people_split(apr_pool_t *pool, const char *text, bool is_publisher);

#endif
