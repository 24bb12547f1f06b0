/* The files of a refresh: its lock, and the working copy that replaces the index. */
#ifndef MLR_INDEX_REFRESH_WORKING_COPY_H
#define MLR_INDEX_REFRESH_WORKING_COPY_H

#include "index/store/database.h"

typedef struct {
    apr_pool_t *pool;
    const char *path;
    const char *copy_path;
    int lock;
    int version;      /* of the published index; 0 if there is none */
    struct stat file; /* of that */

    /* The published index, until something has to be written; from then on the copy. */
    index_t *db;
    bool is_writable;
} working_copy_t;

/* Takes the lock, and opens the last state. If that has another format, or there is none, the copy
 * is made at once, and is empty. Call working_copy_close() whatever the status of `db`. */
void working_copy_open(working_copy_t *copy, apr_pool_t *pool, const char *path);

/* The copy, in a transaction. The first call checks and copies the last state, and ends the
 * statements that were reading that. */
index_t *working_copy_for_writing(working_copy_t *copy);

/* Commits, and waits until the copy is on the disk. */
void working_copy_flush(working_copy_t *copy);

/* Renames the copy over the index, if there is one, and dates the index. */
void working_copy_publish(working_copy_t *copy);

/* Removes a copy that was not published, and releases the lock. */
void working_copy_close(working_copy_t *copy);

#endif
