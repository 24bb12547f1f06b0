/* Writes and deletes the rows of files and records in a draft. Private to index/. */
#ifndef MLR_INDEX_ROWS_H
#define MLR_INDEX_ROWS_H

#include "index/database.h"
#include "index/record.h"

typedef struct {
    index_file_t file;
    int64_t id;
    size_t record_count;
} file_row_t;

/* The record is one from bounded_record(). `scratch` may be cleared after each of these calls. */
void rows_add_record(index_t *db, apr_pool_t *scratch, const file_row_t *file,
                     const index_record_t *record);
void rows_add_note(index_t *db, apr_pool_t *scratch, const file_row_t *file,
                   const index_note_t *note);
void rows_add_file(index_t *db, apr_pool_t *scratch, const file_row_t *file, const char *failure);

/* Deletes all that belongs to the files whose ids are in temp.dropped. */
void rows_delete_dropped(index_t *db);

#endif
