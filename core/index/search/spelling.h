/* Suggests a query without its typing errors. */
#ifndef MLR_INDEX_SEARCH_SPELLING_H
#define MLR_INDEX_SEARCH_SPELLING_H

#include "index/search/hits.h"
#include "index/search/phrases.h"

/* The search's words, with the nearest word in place of each that no record has; or NULL. Only the
 * folder's records that the client may fetch count, on either side. */
const char *spelling_suggest(hit_loader_t *loader, const phrases_t *phrases);

#endif
