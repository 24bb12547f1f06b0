/* The search box of the masthead, and the hidden fields of a form that searches. */
#ifndef MLR_SITE_PAGES_SEARCH_BOX_H
#define MLR_SITE_PAGES_SEARCH_BOX_H

#include "site/html.h"

/* Writes nothing if the site has no search. */
void search_box_write(const page_t *page);

/* Writes nothing for a NULL value. */
void search_box_hide(const page_t *page, const char *name, const char *value);
void search_box_hide_language(const page_t *page);

/* Why the search's query was refused, in the page's language. */
const char *search_box_fault(const page_t *page, const mlr_results_t *refused);

#endif
