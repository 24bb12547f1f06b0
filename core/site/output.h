/* HTML as a format: a catalog, a search's results, or any number of records become one page. */
#ifndef MLR_SITE_OUTPUT_H
#define MLR_SITE_OUTPUT_H

#include "rdf/renderer.h"
#include "site/pages/pages.h"

/* What a page needs from one record to the next. Output that is taken back needs no change here:
 * the site is the same for every record, and a record enters the contents as its last step. */
typedef struct {
    const mlr_visitor_t *visitor; /* or NULL */
    const site_t *site;           /* these two are set once the output has begun */
    toc_t toc;
    size_t list_page; /* from 1, if the records are entries of a list; else 0 */
    bool is_bounded;  /* it is for a browser, and not for a file */
} page_state_t;

/* The graphs of a view must be sealed. */
void site_write_record(output_t *output, page_state_t *state, const record_view_t *view);
void site_write_list(output_t *output, page_state_t *state, const list_view_t *view);

/* Follows the last of a document's records, unless the page is that of one record. */
void site_end_document(output_t *output, page_state_t *state, size_t records,
                       const mlr_alternate_list_t *alternates);

/* The markup of a record, for a page that has an `h2` above it. The view needs no graph. */
const char *site_preview(apr_pool_t *pool, const mlr_visitor_t *visitor, const record_view_t *view);

void site_finish(output_t *output, page_state_t *state);

#endif
