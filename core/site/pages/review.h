/* What is wrong with a document, for the one who posted it and for the operator. */
#ifndef MLR_SITE_PAGES_REVIEW_H
#define MLR_SITE_PAGES_REVIEW_H

#include "site/html.h"

typedef enum { REVIEW_RECORD_FIRST, REVIEW_NOTES_FIRST } review_order_t;

/* The failure with its lines; or else the record, what it lacks, and the notes beside their lines.
 */
void review_write(const page_t *page, const mlr_review_t *review, review_order_t order);

#endif
