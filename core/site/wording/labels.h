/* The words in which a page shows a value, be it from the index or from a record. */
#ifndef MLR_SITE_WORDING_LABELS_H
#define MLR_SITE_WORDING_LABELS_H

#include "site/html.h"

/* The first in the visitor's language, or else the first. NULL for an empty list. */
const mlr_label_t *label_for_visitor(const page_t *page, const mlr_label_list_t *labels);

/* For what may be a value of a standard's vocabulary. Else the written text itself. */
const char *label_of_term(const page_t *page, mlr_label_t written);

/* The licence's name, or else the label, or else the IRI. NULL if both are. */
const char *label_of_license(const page_t *page, const char *iri, const char *label);

/* The literal that names a node, or NULL. */
const rdf_term_t *label_in_graph(const rdf_term_t *node);

/* Whether an IRI would tell a visitor nothing. */
bool label_is_opaque(const char *iri);

/* For a value of the filter `reuse`. */
const char *label_of_use(const page_t *page, const char *use);

/* "French" for the language `fr`, and so on. The text is never NULL. */
mlr_label_t label_of_value(const page_t *page, const mlr_value_t *value);

const char *label_of_facet(const page_t *page, mlr_facet_t facet);

/* NULL where the record does not say in words what the agent did. */
const char *label_of_role(const page_t *page, const summary_credit_t *credit);

#endif
