/* Counts the hits of a search, and the commonest values among them. */
#ifndef MLR_INDEX_SEARCH_FACETS_H
#define MLR_INDEX_SEARCH_FACETS_H

#include "index/search/hits.h"
#include "index/search/match.h"

/* A page counts no more hits than this, for its total and for its facets. */
enum { MOST_COUNTED = 10000 };

typedef struct counting counting_t;

/* Fills in the results' total. */
counting_t *facets_count(hit_loader_t *loader, const match_t *match, mlr_results_t *results);

/* Fills in the value and the count of each line of the results' facets, or of one page of the one
 * facet that the query lists, and says which have more. It frees the counting. */
void facets_choose(counting_t *counting, mlr_results_t *results);

#endif
