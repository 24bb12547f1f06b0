/* What heads the page of an agent, a concept or a resource. */
#ifndef MLR_SITE_PAGES_LISTS_ABOUT_H
#define MLR_SITE_PAGES_LISTS_ABOUT_H

#include "site/html.h"

/* Both are for a view whose query has an `about`. */

/* The name that the records give it, or else its IRI, unless that is a UUID. */
mlr_label_t about_name(const page_t *page, const list_view_t *view);

/* The name, what kind of thing it is, its address, and what the records say of it. */
void about_write(const page_t *page, const list_view_t *view);

#endif
