/* Texts that stand where a name is missing. */
#ifndef MLR_VALUE_PLACEHOLDER_H
#define MLR_VALUE_PLACEHOLDER_H

#include <stdbool.h>

/* For a whole name or an ORG: whether it says only that there is none. That is "null", "n/a",
 * "unknown", "[s.n.]", "non précisé" and their like in any case, also repeated; a text without a
 * letter or a digit; or a template's variable, such as "{{author}}". False for NULL. */
bool is_placeholder(const char *text);

/* The same for one part of a person's name. `other` is the given name if `part` is the family name,
 * else the family name, and may be NULL. Beside a real name, "Null" and "Na", spelled so, are real
 * names too, and "N. A." is initials. */
bool is_placeholder_in_name(const char *part, const char *other);

#endif
