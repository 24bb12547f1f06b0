/* Words for people in place of the numbers of MLR and RDA. */
#ifndef MLR_SITE_LABELS_H
#define MLR_SITE_LABELS_H

#include "rdf/graph.h"

/* For a vocabulary's term or an MLR term; else NULL. */
const char *html_label(apr_pool_t *pool, const rdf_term_t *term);

#endif
