/* A page of a catalog. */
#ifndef MLR_SITE_CATALOG_PAGE_H
#define MLR_SITE_CATALOG_PAGE_H

#include "site/html.h"

typedef struct {
    const char *url;
    const char *title;
    const char *language;
    size_t further_records;
    bool is_partial; /* there may be more than that */
} html_item_t;

/* All but the path may be NULL. */
typedef struct {
    const char *title;
    const char *path;
    const char *publisher;
    const char *publisher_url;
    const char *license;
    const char *parent;
    const char *first_page;
    const char *next_page;
    list_t folders; /* of html_item_t */
    list_t files;
} html_listing_t;

void html_write_listing(output_t *page, const html_listing_t *listing);

#endif
