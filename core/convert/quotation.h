/* The lines of a document that its notes and its failure speak of. */
#ifndef MLR_CONVERT_QUOTATION_H
#define MLR_CONVERT_QUOTATION_H

#include "mlr_site.h"

/* Sets the review's `lines`. Those that cannot be read are absent. */
void quotation_fill(mlr_review_t *review, const mlr_document_t *document, apr_pool_t *scratch);

#endif
