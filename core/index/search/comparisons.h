/* The filters that compare: `age`, `minutes`, `reuse` and `year`. */
#ifndef MLR_INDEX_SEARCH_COMPARISONS_H
#define MLR_INDEX_SEARCH_COMPARISONS_H

#include "index/store/database.h"

/* A condition on a row of `records`. NULL if the value is bad, which fails the database. */
const char *comparison_condition(index_t *db, const mlr_filter_t *filter);

/* The condition for the rows that such a filter can find at all. An index has just those. */
const char *comparison_answerable(mlr_facet_t filter);

#endif
