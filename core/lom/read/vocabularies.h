/* The LOMv1.0 vocabularies, and their synonyms. */
#ifndef MLR_LOM_READ_VOCABULARIES_H
#define MLR_LOM_READ_VOCABULARIES_H

#include "record/settings.h"

typedef struct lom_vocabulary lom_vocabulary_t;

/* The vocabulary of an element, by its name in any case; or NULL. */
const lom_vocabulary_t *lom_vocabulary_of(const char *element);

/* The same, or the list of a requirement's `type` or `name`, whose values are only checked. */
const lom_vocabulary_t *lom_list_of(const char *element);

/* The LOMv1.0 value that a text stands for, or NULL. Case, accents, spaces, `-`, `_` and
 * apostrophes do not count. The operator's synonyms come before the built-in ones. */
const char *lom_standard_value(const settings_t *settings, const lom_vocabulary_t *vocabulary,
                               const char *text);

/* The value of LOMv1.0 that the fewest changes of a letter make of the text. */
const char *lom_nearest_value(const lom_vocabulary_t *vocabulary, const char *text);

/* Adds a synonym to a list for settings_t. Returns NULL, or a message that lists what is
 * allowed. */
const char *lom_add_synonym(apr_pool_t *pool, synonym_list_t *synonyms, const char *element,
                            const char *value, const char *standard);

#endif
