/* The form for the filters that compare: an age, a time, a use and years. */
#ifndef MLR_SITE_PAGES_LISTS_CONTROLS_H
#define MLR_SITE_PAGES_LISTS_CONTROLS_H

#include "site/html.h"

bool controls_are_offered(const mlr_results_t *results);

/* It has a control for each filter that the folder at `url` can answer, or that is chosen. */
void controls_write(const page_t *page, const char *url, const mlr_results_t *results);

#endif
