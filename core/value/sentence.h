/* Tells prose from a name or a phrase. */
#ifndef MLR_VALUE_SENTENCE_H
#define MLR_VALUE_SENTENCE_H

#include <stdbool.h>

/* Whether the text has a verb or a pronoun that only sentences have, or else the length, the small
 * letters and the full stop of one. A list of places is none, however long. False for NULL. */
bool is_sentence(const char *text);

#endif
