/* Reads a Dublin Core record into its model. */
#ifndef MLR_DC_READ_RECORD_H
#define MLR_DC_READ_RECORD_H

#include "record/record.h"

void dc_read(record_t *record);

#endif
