/* Counts a file's notes by their kind, and keeps the first few of each. */
#ifndef MLR_INDEX_REFRESH_NOTE_TALLY_H
#define MLR_INDEX_REFRESH_NOTE_TALLY_H

#include "index/store/database.h"

typedef struct {
    apr_pool_t *pool;
    apr_hash_t *by_kind;
    LIST_OF(struct note_kind) kinds;
    buffer_t name;
} note_tally_t;

note_tally_t note_tally_make(apr_pool_t *pool);

/* For an mlr_note_sink_t. */
void note_tally_take(void *tally, const mlr_note_t *note);

/* Replaces the file's rows in `notes` and `places`. */
void note_tally_write(const note_tally_t *tally, index_t *db, int64_t file);

#endif
