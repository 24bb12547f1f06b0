/* Counts the commonest values among the hits of a search. Private to index/. */
#ifndef MLR_INDEX_FACETS_H
#define MLR_INDEX_FACETS_H

#include "index/match.h"

void facets_count(index_t *db, const match_t *match, size_t most_values, index_results_t *results);

#endif
