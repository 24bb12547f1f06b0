/* What a page shows of a package: its download and its table of contents. */
#ifndef MLR_SITE_PAGES_RECORD_PACKAGE_H
#define MLR_SITE_PAGES_RECORD_PACKAGE_H

#include "site/html.h"

/* The line above the title. Writes nothing for NULL. */
void package_write_kind(const page_t *page, const char *kind);

/* The button, if the page's document is a ZIP file that can be fetched. */
void package_write_download(const page_t *page);

/* Writes nothing for an empty outline. */
void package_write_outline(const page_t *page, const outline_t *outline,
                           const char *heading_element);

#endif
