/* The notes about elements that LOM does not have, which depend on the profile. */
#ifndef MLR_LOM_STRAYS_H
#define MLR_LOM_STRAYS_H

#include "lom/model.h"
#include "record/mapping.h"

/* Notes each stray of which the profile has emitted nothing. Call it when the profile is done. */
void lom_note_lost_strays(const mapping_t *mapping, const lom_t *lom);

#endif
