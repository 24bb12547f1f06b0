/* The pages of which the HTML format consists. site/output.c ends their frames. */
#ifndef MLR_SITE_PAGES_PAGES_H
#define MLR_SITE_PAGES_PAGES_H

#include "site/pages/record/toc.h"

/* The page of a document that has one record. */
void record_page_write(const page_t *page, const record_view_t *view);

/* The same record within another page, without its statements. */
void record_page_write_preview(const page_t *page, const record_view_t *view);

enum { FILE_LIST_LENGTH = 50 };

/* Page `number` of a document of many records, each of which has an address. */
const char *file_list_title(const page_t *page, const record_t *first);
void file_list_begin(const page_t *page, const record_t *first);
void file_list_add(const page_t *page, const record_view_t *view);
void file_list_end(const page_t *page, size_t number, size_t records);

/* Records that have no address, such as those that were posted, stand whole on one page. */
void record_page_begin_many(const page_t *page, const record_view_t *first);
void record_page_add(const page_t *page, const record_view_t *view, toc_t *toc);

void catalog_page_write(const page_t *page, const list_view_t *view);
void results_page_write(const page_t *page, const list_view_t *view);

/* These are whole. */
void error_page_write(const page_t *page, const mlr_error_t *error);
void status_page_write(const page_t *page, const mlr_overview_t *overview);
void form_page_write(const page_t *page, const mlr_form_t *form);

#endif
