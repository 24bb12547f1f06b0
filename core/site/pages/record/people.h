/* The people and organisations of a record, each once, with all of their roles. */
#ifndef MLR_SITE_PAGES_RECORD_PEOPLE_H
#define MLR_SITE_PAGES_RECORD_PEOPLE_H

#include "record/summary.h"
#include "site/pages/record/rows.h"

typedef struct {
    LIST_OF(struct person) all;
    size_t credits_left_out; /* beyond ROWS_MOST_VALUES people */
    bool has_byline;         /* the authors are few enough to stand under the title */
} people_t;

people_t people_of(const page_t *page, const record_t *record, const summary_t *summary);

void people_write_byline(const page_t *page, const people_t *people);
/* All who are not in the byline. */
void people_write_section(rows_t *rows, const people_t *people);

#endif
