/* The addresses that lead on from a page of results. */
#ifndef MLR_INDEX_SEARCH_LINKS_H
#define MLR_INDEX_SEARCH_LINKS_H

#include "mlr_index.h"

/* Gives each line of the facets its URL, and adds the chosen filters and the other pages. */
void links_add(apr_pool_t *pool, const mlr_search_t *search, bool has_next_page,
               mlr_results_t *results);

#endif
