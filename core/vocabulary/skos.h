/* Reads a SKOS file into a thesaurus. */
#ifndef MLR_VOCABULARY_SKOS_H
#define MLR_VOCABULARY_SKOS_H

#include "vocabulary/thesaurus.h"

/* Returns "path:line: cause", or NULL if all is well. A pool reads each path only once.
 * It forks, so it is only for reading the configuration, while the process has one thread. */
const char *skos_read(apr_pool_t *pool, const char *path, const thesaurus_t **result);

#endif
