/* Translates between a harvester's bookmark and the generations of the history. */
#ifndef MLR_INDEX_BOOKMARK_H
#define MLR_INDEX_BOOKMARK_H

#include "index/store/database.h"

/* For a bookmark that was made from a later state than this index has, as on a server whose copy
 * has not arrived yet. Nothing can be told of it, so it has to stay as it is. */
enum { GENERATION_AHEAD = -1 };

/* The last generation whose changes the bookmark's owner has; 0 for none. It fails the database if
 * the history does not lead back to the bookmark. */
int64_t bookmark_generation(index_t *db, mlr_bookmark_t bookmark);

/* For a client that has seen this state, and has all changes up to a generation, which may be 0 or
 * beyond the last. */
mlr_bookmark_t bookmark_at(index_t *db, int64_t generation);

#endif
