/* The addresses that lead on from a page of results. */
#ifndef MLR_INDEX_SEARCH_LINKS_H
#define MLR_INDEX_SEARCH_LINKS_H

#include "mlr_index.h"

/* Gives each line of the facets its URL, and adds the chosen filters and the other pages. `url` is
 * the folder's. */
void links_add(apr_pool_t *pool, const char *url, bool has_next_page, mlr_results_t *results);

#endif
