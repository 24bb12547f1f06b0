/* The `dcq` profile as a step on the way to `dc`. */
#ifndef MLR_LOM_PROFILES_DCQ_H
#define MLR_LOM_PROFILES_DCQ_H

#include "lom/profiles/profiles.h"

/* lom_to_dcq(), less all that the dumb-down would drop, so that this counts as lost. */
void lom_to_dcq_for_dumb_down(mapping_t *mapping, const lom_t *lom);

#endif
