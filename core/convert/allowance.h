/* What the conversion of one document may cost. docs/limits.md states the same figures. */
#ifndef MLR_CONVERT_ALLOWANCE_H
#define MLR_CONVERT_ALLOWANCE_H

#include "mlr.h"
#include "util/budget.h"

/* The limits of memory and time, for budget_begin(). The `size` of a ZIP file is that of its
 * directory and of what has been inflated. */
budget_t allowance_budget(const mlr_options_t *options, size_t size);
size_t allowance_output(size_t size);

/* A message that names the limit that was passed. */
const char *allowance_explain(apr_pool_t *pool, const mlr_options_t *options, size_t size,
                              budget_status_t status);

#endif
