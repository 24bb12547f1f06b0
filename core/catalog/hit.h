/* What a list shows of a record, be it a catalog's or a search's. A page holds many, so each is
 * bounded in size. */
#ifndef MLR_CATALOG_HIT_H
#define MLR_CATALOG_HIT_H

#include "mlr_site.h"
#include "record/summary.h"

/* How many of a record's values are shown in a catalog, and how many are facets in an index. */
enum { MOST_SHOWN_VALUES = 20, MOST_FACET_VALUES = 500 };

/* It has no URL, page, path or resource yet, and points into the summary. */
mlr_hit_t *hit_of_summary(apr_pool_t *pool, const summary_t *summary, size_t most_values);

/* The value as its facet shows it: English for `en-US`, and a licence without its version. */
const mlr_value_t *value_as_row(apr_pool_t *pool, const mlr_value_t *value);

/* Copies all that it points to, but for the URL, the page, the path and the resource. */
mlr_hit_t *hit_copy(apr_pool_t *pool, const mlr_hit_t *hit);

#endif
