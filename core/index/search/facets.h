/* Counts the commonest values among the hits of a search. */
#ifndef MLR_INDEX_SEARCH_FACETS_H
#define MLR_INDEX_SEARCH_FACETS_H

#include "index/search/hits.h"
#include "index/search/match.h"

/* A page counts no more hits than this, for its total and for its facets. */
enum { MOST_COUNTED = 10000 };

/* Fills in the value and the count of each line of the results' facets. */
void facets_count(hit_loader_t *loader, const match_t *match, mlr_results_t *results);

#endif
