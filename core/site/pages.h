/* The parts of which the HTML format makes a page. */
#ifndef MLR_SITE_PAGES_H
#define MLR_SITE_PAGES_H

#include "site/html.h"

/* Each begins the page, unless that has been done. */
void record_page_write(output_t *page, const render_item_t *item);
void catalog_page_write(output_t *page, const render_item_t *item);

#endif
