/* A record's tree to the model of MODS. */
#ifndef MLR_MODS_READ_RECORD_H
#define MLR_MODS_READ_RECORD_H

#include "record/record.h"

/* Sets the record's model, name and resource. */
void mods_read(record_t *record);

#endif
