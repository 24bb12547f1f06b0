/* Lets a phrase of FTS5 have alternatives, which bm25() then counts as one word. */
#ifndef MLR_INDEX_SEARCH_SYNONYMS_H
#define MLR_INDEX_SEARCH_SYNONYMS_H

#include "index/store/database.h"

/* From now on, "a|b c" is a or b, followed by c. Call it before the table `words` is first read. */
void synonyms_allow(index_t *db);

#endif
