/* Adds to a LOM record what its package's manifest says of it. */
#ifndef MLR_LOM_MANIFEST_H
#define MLR_LOM_MANIFEST_H

#include "record/record.h"

/* Call when the record has been read. */
void lom_add_from_manifest(record_t *record);

#endif
