/* A connection to SQLite, with cached statements and a failure that sticks.
 *
 * After a failure every call does nothing and finds no row, so a caller checks only at its end. */
#ifndef MLR_INDEX_STORE_DATABASE_H
#define MLR_INDEX_STORE_DATABASE_H

#include <apr_hash.h>
#include <apr_time.h>
#include <sqlite3.h>
#include <stdbool.h>
#include <sys/stat.h>

#include "mlr_index.h"
#include "util/buffer.h"
#include "util/list.h"

typedef struct mlr_index {
    apr_pool_t *pool;
    sqlite3 *connection;
    apr_hash_t *statements; /* by their SQL */
    apr_hash_t *stemmers;   /* these two by the code of their language */
    apr_hash_t *collators;
    mlr_index_status_t status;
    apr_interval_time_t time_limit;
    apr_time_t deadline; /* by the monotonic clock; 0 for none */
    struct stat file;
    const char *origin; /* the client's, for the files that have no base */
} index_t;

typedef enum { DATABASE_IMMUTABLE, DATABASE_WRITABLE } database_mode_t;

/* Never NULL: see its status. A NULL path gives an empty database in memory. */
index_t *database_open(apr_pool_t *pool, const char *path, database_mode_t mode);
void database_close(index_t *db);

static inline bool database_is_ok(const index_t *db)
{
    return db->status.code == MLR_INDEX_OK;
}

/* These keep the first failure. */
void database_fail(index_t *db, mlr_index_code_t code, const char *detail);
void database_fail_errno(index_t *db, const char *action);
bool database_check(index_t *db, int sqlite_result);

/* Forgets the last query's failure, and gives the next so many seconds. A query that streams
 * restarts the clock at each row, so that a slow client does not count. */
void database_begin_query(index_t *db, int seconds);
void database_restart_clock(index_t *db);

/* Runs statements that have no parameters. */
void database_script(index_t *db, const char *sql);

/* Each letter of `types` binds a parameter: `i` an int64_t, `z` a size_t, `t` a text or NULL, `b` a
 * pointer to a buffer_t. `f` takes a folder and binds two, for `path >= ? AND path < ?`. Letters
 * beyond the last parameter are ignored. The SQL and the arguments must last while rows are read.
 */
sqlite3_stmt *database_query(index_t *db, const char *sql, const char *types, ...);
bool database_next(index_t *db, sqlite3_stmt *rows);
void database_run(index_t *db, const char *sql, const char *types, ...);
/* The first column of the first row, or 0. */
int64_t database_number(index_t *db, const char *sql, const char *types, ...);

static inline int64_t database_last_id(const index_t *db)
{
    return database_is_ok(db) ? sqlite3_last_insert_rowid(db->connection) : 0;
}

/* The first column of the first row, in the database's pool; or NULL. */
const char *database_text(index_t *db, const char *sql, const char *types, ...);

/* The first is valid until the next row. */
const char *column_text(sqlite3_stmt *rows, int column);
char *column_copy(apr_pool_t *pool, sqlite3_stmt *rows, int column);
size_t column_size(sqlite3_stmt *rows, int column);

/* What SQLite calls the file in that mode, for ATTACH. */
const char *database_uri(apr_pool_t *pool, const char *path, database_mode_t mode);

#endif
