/* Reads a Dublin Core record into its model. */
#ifndef MLR_DC_READ_RECORD_H
#define MLR_DC_READ_RECORD_H

#include "record/record.h"

/* Whether it is in a namespace of Dublin Core, or has one's usual prefix without a declaration. */
bool dc_is_element(const xml_element_t *element);

void dc_read(record_t *record);

#endif
