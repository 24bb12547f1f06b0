/* The report on the records' quality, on the operator's page. */
#ifndef MLR_SITE_PAGES_STATUS_REPORT_H
#define MLR_SITE_PAGES_STATUS_REPORT_H

#include "site/html.h"

/* The address of the folder's report, relative to the operator's page. */
const char *report_url(const page_t *page, const char *folder);

/* The title of one of the report's lists. */
const char *report_title(const page_t *page, mlr_report_list_t list);

/* All findings in short, or else the page of the one list that the overview's `part` names. */
void report_write(const page_t *page, const mlr_overview_t *overview);

#endif
