/* The names of places. */
#ifndef MLR_RECORD_CONCEPTS_PLACE_H
#define MLR_RECORD_CONCEPTS_PLACE_H

#include "record/value.h"

/* The place without the mark that a cataloguer has ended it with. It takes NULL. */
const value_t *place_without_punctuation(const record_t *record, const value_t *place);

#endif
