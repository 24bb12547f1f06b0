/* The part of the `amb` profile whose values are concepts. */
#ifndef MLR_LOM_PROFILES_AMB_CONCEPTS_H
#define MLR_LOM_PROFILES_AMB_CONCEPTS_H

#include "lom/model.h"
#include "record/mapping.h"

/* Emits the types, audiences, interactivity, levels, subjects and competencies. Returns the words
 * for subjects that AMB can take only as keywords. */
value_list_t amb_emit_concepts(mapping_t *mapping, const lom_t *lom);

#endif
