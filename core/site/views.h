/* What the pages of a writer are made from. */
#ifndef MLR_SITE_VIEWS_H
#define MLR_SITE_VIEWS_H

#include "mlr_site.h"
#include "rdf/graph.h"
#include "record/record.h"
#include "record/summary.h"
#include "util/pool.h"

typedef struct {
    const summary_t *summary;
    const record_t *record;       /* for where it stands: a page reads neither tree nor model */
    const mlr_profile_t *profile; /* NULL for a deleted record */
    const rdf_graph_t *graph;     /* in that profile */
    const rdf_graph_t *embedded;  /* for search engines */

    const char *address; /* in a list, what MLR_RECORD_ARGUMENT calls it */

    /* For the first record of a page about one document that has an address; else zeros. */
    const mlr_document_t *document;
    const char *zip_kind; /* if that is a ZIP file, its kind of package; else NULL */
    const char *canonical;
    mlr_alternate_list_t alternates; /* its source, its other formats, its other profiles */
} record_view_t;

/* One page of a catalog, or of a search's results. */
typedef struct {
    const mlr_catalog_t *catalog;
    const mlr_results_t *results; /* or NULL */
    rdf_graph_t *graph;           /* it has what the records say of the query's `about` */
    mlr_alternate_list_t alternates;
} list_view_t;

/* How many lines on each side of a failure are quoted. */
enum { REVIEW_NEIGHBOURS = 2 };

/* The key of a line in a review's `lines`. */
static inline const char *review_line_key(apr_pool_t *pool, const char *member, int line)
{
    return pool_printf(pool, "%d %s", line, member ? member : "");
}

/* An entry's title is that of its first record, and so does not describe a list. A package
 * that is more than a list counts as one record. */
static inline bool entry_is_list(const mlr_entry_t *entry)
{
    return entry->records > 1;
}

#endif
