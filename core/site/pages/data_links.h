/* The one place on a document's page for its data. */
#ifndef MLR_SITE_PAGES_DATA_LINKS_H
#define MLR_SITE_PAGES_DATA_LINKS_H

#include "site/html.h"

/* The source, the RDF in each format, and the other profiles. With a view, which may be NULL, that
 * record's statements follow. */
void data_links_write(const page_t *page, const mlr_alternate_list_t *alternates,
                      const record_view_t *view);

/* The record's statements, folded, and its description for search engines. Either is left out if
 * the page has no room for it. */
void data_links_write_statements(const page_t *page, const record_view_t *view);

#endif
