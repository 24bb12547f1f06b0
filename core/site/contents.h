/* The table of contents of a page of many records. Records are written as they are read, so it
 * follows them in the source, and the stylesheet sets it beside them. */
#ifndef MLR_SITE_CONTENTS_H
#define MLR_SITE_CONTENTS_H

#include "record/value.h"
#include "site/html.h"

typedef struct {
    apr_pool_t *pool; /* it lives as long as the page is being written */
    size_t records;
    LIST_OF(const value_t) titles; /* of the first so many */
} contents_t;

/* The `id` of the next record's article. */
const char *contents_next_id(apr_pool_t *pool, const contents_t *contents);

/* Call it last for a record. If the budget stops it, the contents are as they were before. */
void contents_add(const page_t *page, contents_t *contents, const value_t *title);

void contents_write(const page_t *page, const contents_t *contents);

#endif
