/* A record as an entry of a list, with enough to tell it from its neighbours. */
#ifndef MLR_SITE_PAGES_LISTS_HITS_H
#define MLR_SITE_PAGES_LISTS_HITS_H

#include "site/html.h"

/* Fills an `li` of a list of entries, and leaves its last `p` open for further facts. `element` is
 * that of its heading. `file_name` is shown unless it is NULL. */
void hit_begin(const page_t *page, const mlr_hit_t *hit, const char *element,
               const char *file_name);

/* A list of a page of results. */
void hits_write(const page_t *page, const mlr_hit_list_t *hits, const char *element);

#endif
