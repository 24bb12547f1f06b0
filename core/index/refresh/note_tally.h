/* Counts a file's notes by their kind and their record, and keeps the first of each. */
#ifndef MLR_INDEX_REFRESH_NOTE_TALLY_H
#define MLR_INDEX_REFRESH_NOTE_TALLY_H

#include "index/store/database.h"

typedef struct {
    size_t dropped;
    size_t repaired;
} note_counts_t;

typedef struct {
    apr_pool_t *pool;
    apr_hash_t *by_kind;
    LIST_OF(struct note_kind) kinds;
    buffer_t name;
    size_t places;
    size_t records;       /* that have ended */
    note_counts_t counts; /* of the next one */
} note_tally_t;

note_tally_t note_tally_make(apr_pool_t *pool);

/* For an mlr_note_sink_t, whose baton is the tally. */
void note_tally_take(void *baton, const mlr_note_t *note);

/* The notes that follow count for the next record. */
void note_tally_end_record(note_tally_t *tally);

/* Replaces the file's rows in `notes`. */
void note_tally_write(const note_tally_t *tally, index_t *db, int64_t file);

#endif
