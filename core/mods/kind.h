/* MODS as a kind of record. */
#ifndef MLR_MODS_KIND_H
#define MLR_MODS_KIND_H

#include "record/kind.h"

extern const record_kind_t mods_kind;

#endif
