/* What the index is told of a record, from its summary and its graphs. */
#ifndef MLR_INDEX_INDEXED_RECORD_H
#define MLR_INDEX_INDEXED_RECORD_H

#include "convert/observer.h"
#include "index/record.h"
#include "record/summary.h"

/* It lives in the record's pool. */
index_record_t indexed_record(const render_item_t *item, const mlr_options_t *options,
                              size_t position);

/* Only what the summary gives: the titles, descriptions, date, people and values. */
index_record_t indexed_summary(apr_pool_t *pool, const summary_t *summary);

#endif
