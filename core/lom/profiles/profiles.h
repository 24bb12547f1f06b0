/* The profiles of LOM. Each has a file here, named after its token, and a row in ../kind.c. */
#ifndef MLR_LOM_PROFILES_PROFILES_H
#define MLR_LOM_PROFILES_PROFILES_H

#include "lom/model.h"
#include "record/mapping.h"

typedef void lom_profile_t(mapping_t *mapping, const lom_t *lom);

lom_profile_t lom_to_mlr;
lom_profile_t lom_to_schema;
lom_profile_t lom_to_dcq;
lom_profile_t lom_to_dc;
lom_profile_t lom_to_mlr_2015;
lom_profile_t lom_to_amb;

#endif
