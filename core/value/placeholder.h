/* Texts that stand where a value is missing. */
#ifndef MLR_VALUE_PLACEHOLDER_H
#define MLR_VALUE_PLACEHOLDER_H

#include <stdbool.h>

/* Whether a place, a keyword, a class or any other short value says only that there is none. That
 * is "n/a", "TBD", "None.", "[S.l.]", "non précisé", "Erscheinungsort nicht ermittelbar" and their
 * like in any case, also repeated; mere punctuation; or a template's variable, such as
 * "{{author}}". False for NULL. It is not for titles and descriptions, which may say anything. */
bool is_placeholder(const char *text);

/* The same, for a value that is no topic or place: a name, an identifier, a date or a prerequisite.
 * Here "Anonymous", "Nil" and "N.D." are placeholders too, which elsewhere may be a group, a river
 * and a state. */
bool is_placeholder_for_name(const char *text);

/* The same for one part of a person's name. `other` is the given name if `part` is the family name,
 * else the family name, and may be NULL. Beside a real name, "Null" and "Na", spelled so, are real
 * names too, and "N. A." is initials. */
bool is_placeholder_in_name(const char *part, const char *other);

#endif
