/* What the pages of a catalog and those of a search have in common. */
#ifndef MOD_MLR_FOLDER_PAGE_H
#define MOD_MLR_FOLDER_PAGE_H

#include "config/module.h"

/* A folder has no source to fall back on, so this is NULL only if _mediatype names no format. */
const mlr_format_t *folder_page_format(request_rec *r);

/* The folder that was asked for, with no entries yet. `page` is the URL of this page of it. */
mlr_catalog_t folder_page_catalog(request_rec *r, const char *page);

/* Sends the results, or the catalog if they are NULL. Returns what a handler returns. */
int folder_page_send(request_rec *r, const mlr_format_t *format, const mlr_catalog_t *catalog,
                     const mlr_results_t *results);

#endif
