/* The links by which a search is narrowed and widened. */
#ifndef MLR_SITE_PAGES_LISTS_FACETS_H
#define MLR_SITE_PAGES_LISTS_FACETS_H

#include "site/html.h"

/* These two go around a list. The second writes the commonest values of each facet and the
 * controls, which a wide screen shows beside the list. `url` is the folder's. `results` may be
 * NULL, and then the list has the whole width. */
void facets_begin(const page_t *page, const mlr_results_t *results);
void facets_end(const page_t *page, const char *url, const mlr_results_t *results);

/* The values of the one facet that the query lists. */
void facets_write_whole(const page_t *page, const mlr_results_t *results);

/* The chosen filters, each as a link that removes it. */
void facets_write_chosen(const page_t *page, const mlr_results_t *results);

#endif
