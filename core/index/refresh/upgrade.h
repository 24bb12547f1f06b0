/* Carries the history of an index of format 1 over to a new, empty one. */
#ifndef MLR_INDEX_REFRESH_UPGRADE_H
#define MLR_INDEX_REFRESH_UPGRADE_H

#include "index/store/database.h"

/* The first comes before any file is read, and the second after the last. */
void upgrade_begin(index_t *db, const char *old_path);
void upgrade_finish(index_t *db, int64_t first_new_record);

#endif
