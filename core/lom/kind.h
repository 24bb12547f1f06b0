/* LOM as a kind of record. */
#ifndef MLR_LOM_KIND_H
#define MLR_LOM_KIND_H

#include "record/kind.h"

extern const record_kind_t lom_kind;

#endif
