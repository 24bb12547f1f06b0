/* The SQL function that ranks a hit. Private to index/. */
#ifndef MLR_INDEX_RANK_H
#define MLR_INDEX_RANK_H

#include "index/database.h"

/* The low bits of a record's id are the number of words in its first title, up to this. Looking
 * that up for each hit would take most of a search's time. */
enum { RANK_TITLE_LENGTH_MASK = 31 };

/* Adds score(words, N), which is higher for a better match of the query's first N phrases. */
void rank_register(index_t *db);

#endif
