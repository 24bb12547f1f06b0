/* Dublin Core, simple or qualified, as a kind of record. */
#ifndef MLR_DC_KIND_H
#define MLR_DC_KIND_H

#include "record/kind.h"

extern const record_kind_t dc_kind;

#endif
