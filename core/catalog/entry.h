/* What a catalog shows of a record without an index. */
#ifndef MLR_CATALOG_ENTRY_H
#define MLR_CATALOG_ENTRY_H

#include "record/summary.h"

/* What a search's hit would say of the record, shortened. It keeps nothing of `scratch`. */
const mlr_hit_t *entry_card(apr_pool_t *pool, apr_pool_t *scratch, const summary_t *summary);

#endif
