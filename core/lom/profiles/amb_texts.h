/* The part of the `amb` profile whose values are texts and their languages. */
#ifndef MLR_LOM_PROFILES_AMB_TEXTS_H
#define MLR_LOM_PROFILES_AMB_TEXTS_H

#include "lom/model.h"
#include "record/mapping.h"

/* The strings of all the texts, in order. */
value_list_t amb_strings_of(apr_pool_t *pool, const lom_langstring_list_t *langstrings);

/* The first language that AMB takes, of the title, the record, the resource or the dataset; else
 * English. */
const char *amb_default_language(const record_t *record, const lom_t *lom, const value_t *title);

/* AMB has one name, which is the first title. There must be one. Returns whether it was emitted. */
bool amb_emit_name(mapping_t *mapping, const value_list_t *titles);

/* AMB has one description, so LOM's several become its paragraphs. */
void amb_emit_description(mapping_t *mapping, const lom_t *lom);

/* The strings of one key share a language, so keywords in several can only have none. */
void amb_emit_keywords(mapping_t *mapping, const value_list_t *keywords);

void amb_emit_languages(mapping_t *mapping, const lom_t *lom);

#endif
