/* What a page needs to know beyond its content: who is shown it, and where it stands. */
#ifndef MLR_SITE_SITE_H
#define MLR_SITE_SITE_H

#include "site/views.h"
#include "site/wording/messages.h"
#include "util/list.h"

/* Any text may be NULL, and any list empty. */
typedef struct {
    site_language_t language;
    bool keeps_language;    /* the visitor chose it with `_lang`, which the links therefore carry */
    bool has_form;          /* whose text a link to another language would lose */
    const char *name;       /* of the whole catalog */
    const char *home;       /* where that name leads */
    const char *stylesheet; /* the URL of the operator's own */
    const char *search;     /* the URL that takes `q`, `agent` and the rest; it has no query */
    const mlr_results_t *results; /* of the search that the search box holds */
    const char *url;              /* as it was asked for, less the language */
    const char *canonical;
    const mlr_document_t *document;  /* the one that the page shows, if that has an address */
    const char *zip_kind;            /* if that is a ZIP file, its kind of package; else NULL */
    mlr_link_list_t trail;           /* the pages above this one, from the top down */
    mlr_alternate_list_t alternates; /* as far as they are known when the head is written */
} site_t;

/* In all three, the visitor may be NULL. The first is for a page that stands nowhere, and the last
 * for one that begins with this record, of which it keeps nothing. */
site_t *site_of(apr_pool_t *pool, const mlr_visitor_t *visitor);
site_t *site_of_list(apr_pool_t *pool, const mlr_visitor_t *visitor, const list_view_t *view);
site_t *site_of_record(apr_pool_t *pool, const mlr_visitor_t *visitor, const record_view_t *view);

/* The URL of another page of the site, in the language that the visitor chose. NULL gives NULL. */
const char *site_page_url(apr_pool_t *pool, const site_t *site, const char *url);

/* The address that gives any client a page of the site's document, with one argument whose value
 * may be NULL; and that of the document as it is. Both are NULL if the site has no document. */
const char *site_document_page(apr_pool_t *pool, const site_t *site, const char *argument,
                               const char *value);
const char *site_source_url(apr_pool_t *pool, const site_t *site);

/* The search with one argument. NULL if the site has no search, or the value is NULL. */
const char *site_search_url(apr_pool_t *pool, const site_t *site, const char *argument,
                            const char *value);

/* The last segment of a URL's path as people read it. NULL if there is none. */
const char *site_label_of_url(apr_pool_t *pool, const char *url);

#endif
