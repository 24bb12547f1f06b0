/* The profiles of MODS. Each has a file here, named after its token, and a row in ../kind.c. */
#ifndef MLR_MODS_PROFILES_PROFILES_H
#define MLR_MODS_PROFILES_PROFILES_H

#include "mods/model.h"
#include "record/mapping.h"

typedef void mods_profile_t(mapping_t *mapping, const mods_t *mods);

mods_profile_t mods_to_vivo;
mods_profile_t mods_to_schema;
mods_profile_t mods_to_dc;
mods_profile_t mods_to_internal;
mods_profile_t mods_to_cerif;
mods_profile_t mods_to_kdsf;

#endif
