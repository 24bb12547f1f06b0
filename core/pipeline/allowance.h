/* What the conversion of one document may cost. docs/limits.md states the same figures. */
#ifndef MLR_PIPELINE_ALLOWANCE_H
#define MLR_PIPELINE_ALLOWANCE_H

#include "mlr.h"
#include "util/budget.h"

/* The limits of memory and time, for budget_begin(). */
budget_t allowance_budget(const mlr_document_t *document);
size_t allowance_output(const mlr_document_t *document);

/* A message that names the limit that was passed. */
const char *allowance_explain(apr_pool_t *pool, const mlr_document_t *document,
                              budget_status_t status);

#endif
