/* MLR's terms with their labels, as RDF. */
#ifndef MLR_PIPELINE_TERMS_H
#define MLR_PIPELINE_TERMS_H

#include "mlr.h"

bool mlr_profile_has_terms(const mlr_profile_t *profile);

/* Adds the terms of a profile that has them to a writer of an RDF format. */
mlr_status_t mlr_write_terms(mlr_writer_t *writer, const mlr_profile_t *profile);

#endif
