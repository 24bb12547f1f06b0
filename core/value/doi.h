/* Digital object identifiers. */
#ifndef MLR_VALUE_DOI_H
#define MLR_VALUE_DOI_H

#include <apr_pools.h>

/* The https://doi.org/ IRI of the DOI in a text, which may have a label such as "doi:" or the
 * address of a resolver before it. NULL if there is no DOI. */
const char *doi_iri(apr_pool_t *pool, const char *text);

#endif
