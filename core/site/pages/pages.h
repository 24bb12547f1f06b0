/* The pages of which the HTML format consists. site/output.c ends their frames. */
#ifndef MLR_SITE_PAGES_PAGES_H
#define MLR_SITE_PAGES_PAGES_H

#include "site/pages/record/toc.h"

/* The page of a document that has one record. */
void record_page_write(const page_t *page, const record_view_t *view);

/* The page of any other begins with its first record, and then has each one added. */
void record_page_begin_many(const page_t *page, const record_view_t *first, toc_t *toc);
void record_page_add(const page_t *page, const record_view_t *view, toc_t *toc);

void catalog_page_write(const page_t *page, const list_view_t *view);
void results_page_write(const page_t *page, const list_view_t *view);

/* These are whole. */
void error_page_write(const page_t *page, const mlr_error_t *error);
void status_page_write(const page_t *page, const mlr_overview_t *overview);
void form_page_write(const page_t *page, const mlr_form_t *form);

#endif
