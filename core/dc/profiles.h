/* The profiles of Dublin Core. */
#ifndef MLR_DC_PROFILES_H
#define MLR_DC_PROFILES_H

#include "dc/model.h"
#include "record/mapping.h"

typedef void dc_profile_t(mapping_t *mapping, const dc_t *dc);

dc_profile_t dc_to_mlr, dc_to_mlr_2015, dc_to_schema, dc_to_dc, dc_to_amb;

#endif
