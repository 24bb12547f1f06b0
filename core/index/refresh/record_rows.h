/* Writes and deletes the rows of records in a working copy. */
#ifndef MLR_INDEX_REFRESH_RECORD_ROWS_H
#define MLR_INDEX_REFRESH_RECORD_ROWS_H

#include "convert/stored.h"
#include "index/refresh/note_tally.h"
#include "index/refresh/searchable.h"
#include "index/store/database.h"

typedef struct {
    int64_t file;
    size_t position;
    const char *address;  /* as MLR_RECORD_ARGUMENT takes it */
    const char *name;     /* as it is stored */
    const char *resource; /* likewise; NULL for a deleted record */
    int64_t digest;
    stored_record_t stored;
    searchable_t searchable; /* all zeroes for a deleted record */
    note_counts_t notes;
} record_row_t;

/* `pool` is for scratch. */
void record_rows_add(index_t *db, apr_pool_t *pool, const record_row_t *row);

/* After the last file: deletes the records of temp.dropped, and files the new keys and words. */
void record_rows_complete(index_t *db);

#endif
