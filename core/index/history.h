/* Works out which graphs a refresh changed, and dates the changes. Private to index/. */
#ifndef MLR_INDEX_HISTORY_H
#define MLR_INDEX_HISTORY_H

#include "index/database.h"
#include "mlr.h"

/* Lists the graphs of the dropped and the new files. It comes before their rows are deleted. */
void history_list_touched(index_t *db, int64_t first_new_file);

/* Compares those graphs with the history, updates it, and counts the records. Returns whether any
 * of it changed. */
bool history_update(index_t *db, mlr_refresh_counts_t *counts);

/* Gives this refresh's changes their time. It comes as late as it can before publishing. */
void history_stamp(index_t *db, index_time_t now);

#endif
