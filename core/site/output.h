/* HTML as a format: a catalog, a search's results, or any number of records become one page. */
#ifndef MLR_SITE_OUTPUT_H
#define MLR_SITE_OUTPUT_H

#include "rdf/renderer.h"
#include "site/pages/record/toc.h"

/* What a page needs from one record to the next. Output that is taken back needs no change here:
 * the site is the same for every record, and a record enters the contents as its last step. */
typedef struct {
    const mlr_visitor_t *visitor; /* or NULL */
    const site_t *site;           /* these two are set once the output has begun */
    toc_t toc;
} page_state_t;

/* The graphs of a view must be sealed. */
void site_write_record(output_t *output, page_state_t *state, const record_view_t *view);
void site_write_list(output_t *output, page_state_t *state, const list_view_t *view);

/* Follows the last record, where the page shows one document. */
void site_write_alternates(output_t *output, page_state_t *state,
                           const mlr_alternate_list_t *alternates);

void site_finish(output_t *output, page_state_t *state);

#endif
