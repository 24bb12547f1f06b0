/* The other representations of a document. mlr.h has mlr_alternates(). */
#ifndef MLR_CONVERT_ALTERNATES_H
#define MLR_CONVERT_ALTERNATES_H

#include "site/views.h"

/* For a page: the source, the formats, and each other profile in a format of RDF. Empty if the
 * front end serves no such addresses. */
mlr_alternate_list_t alternates_with_source(apr_pool_t *pool, const mlr_document_t *document,
                                            const mlr_format_t *format, const mlr_result_t *result);

/* Whether the front end serves the document's records and formats at addresses of their own. */
bool alternates_has_addresses(const mlr_document_t *document);

/* Tells the view of such a document's first record what the head of its page needs. The argument
 * is part of the page's address, unless its value is NULL. */
void alternates_add_to_view(apr_pool_t *pool, const mlr_document_t *document, const char *argument,
                            const char *value, record_view_t *view);

/* mlr_sniff() for a document that may be in a file. */
mlr_start_t alternates_start_of(apr_pool_t *pool, const mlr_document_t *document);

/* url_of_page() for a document that is known to be OAI-PMH or a package. */
const char *alternates_page_of_download(apr_pool_t *pool, const mlr_document_t *document);

/* The address at which a browser gets a document's page. It names the format for OAI-PMH and for a
 * package, which a browser otherwise gets as they are. */
const char *url_of_page(apr_pool_t *pool, const mlr_document_t *document);

#endif
