/* The kinds of record, and which profiles fit them. mlr.h has the formats and the profiles. */
#ifndef MLR_OPTIONS_TABLES_H
#define MLR_OPTIONS_TABLES_H

#include "record/kind.h"

/* It ends with NULL. A set of kinds has one bit for each, by its position here. */
extern const record_kind_t *const record_kinds[];

/* The kinds that have a profile. */
unsigned kinds_of_profile(const mlr_profile_t *profile);

#endif
