/* A record's tree to the model of LOM. */
#ifndef MLR_LOM_READ_RECORD_H
#define MLR_LOM_READ_RECORD_H

#include "record/record.h"

/* Sets the record's model, name and resource. */
void lom_read(record_t *record);

#endif
