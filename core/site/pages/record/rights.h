/* The section of a record's page that says what may be done with the resource. */
#ifndef MLR_SITE_PAGES_RECORD_RIGHTS_H
#define MLR_SITE_PAGES_RECORD_RIGHTS_H

#include "record/summary.h"
#include "site/pages/record/rows.h"

/* `title` and `link` are for the credit line. Either may be NULL. */
void rights_write_section(rows_t *rows, const summary_t *summary, const char *title,
                          const char *link);

#endif
