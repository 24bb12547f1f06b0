/* The links by which a search is narrowed and widened. */
#ifndef MLR_SITE_PAGES_LISTS_FACETS_H
#define MLR_SITE_PAGES_LISTS_FACETS_H

#include "site/html.h"

/* Writes the commonest values of each facet with their counts, and opens the column beside them.
 * `results` may be NULL, and then the column has the whole width. */
void facets_begin(const page_t *page, const mlr_results_t *results);
void facets_end(const page_t *page);

/* The chosen filters, each as a link that removes it. */
void facets_write_chosen(const page_t *page, const mlr_results_t *results);

#endif
