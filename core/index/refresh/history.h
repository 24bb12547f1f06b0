/* Works out which names a refresh changed, counts them, and dates the changes. The functions are
 * called in this order. */
#ifndef MLR_INDEX_REFRESH_HISTORY_H
#define MLR_INDEX_REFRESH_HISTORY_H

#include "index/store/database.h"

/* Lists the names that the touched files hold or held. It comes before any record is deleted. */
void history_list_touched(index_t *db, int64_t first_new_record);

/* Decides which record each of those names stands for now. */
void history_find_states(index_t *db);

/* Fills in the counts of records. It fails the database if the deletions look like an accident and
 * are more than is allowed. */
void history_count(index_t *db, const char *origin, size_t allowed_deletions,
                   mlr_refresh_counts_t *counts);

/* Writes the new states, and returns whether any differs. */
bool history_update(index_t *db);

/* Gives this refresh's changes their time. It comes as late as it can before publishing. */
void history_add_generation(index_t *db, apr_time_t now);

#endif
