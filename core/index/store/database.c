/* Opens connections, binds parameters, and turns SQLite's errors into statuses. All settings are
 * the connection's own, since other modules of the process may use SQLite too. */
#include "index/store/database.h"

#include <apr_errno.h>
#include <errno.h>
#include <stdarg.h>
#include <time.h>

#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"

enum { STEPS_BETWEEN_LOOKS = 500 };

void database_fail(index_t *db, mlr_index_code_t code, const char *detail)
{
    if (database_is_ok(db)) {
        db->status = (mlr_index_status_t){code, pool_strdup(db->pool, detail)};
    }
}

void database_fail_errno(index_t *db, const char *action)
{
    char cause[128];
    apr_strerror(APR_FROM_OS_ERROR(errno), cause, sizeof cause);
    database_fail(db, MLR_INDEX_UNUSABLE, pool_printf(db->pool, "cannot %s: %s", action, cause));
}

bool database_check(index_t *db, int sqlite_result)
{
    if (!database_is_ok(db)) {
        return false;
    }
    switch (sqlite_result) {
    case SQLITE_OK:
    case SQLITE_ROW:
    case SQLITE_DONE:
        return true;
    case SQLITE_INTERRUPT:
        database_fail(db, MLR_INDEX_OVER_TIME, "the query took too long");
        break;
    case SQLITE_ERROR: /* Our SQL is fixed, so the file lacks a table or a column. */
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        database_fail(db, MLR_INDEX_UNUSABLE, sqlite3_errmsg(db->connection));
        break;
    default:
        database_fail(db, MLR_INDEX_UNUSABLE, sqlite3_errstr(sqlite_result));
    }
    return false;
}

static apr_time_t monotonic_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return apr_time_make(now.tv_sec, now.tv_nsec / 1000);
}

static int is_past_deadline(void *baton)
{
    const index_t *db = baton;
    return db->deadline != 0 && monotonic_now() >= db->deadline;
}

void database_restart_clock(index_t *db)
{
    db->deadline = monotonic_now() + db->time_limit;
}

void database_begin_query(index_t *db, int seconds)
{
    db->time_limit = apr_time_from_sec(seconds);
    db->status = (mlr_index_status_t){MLR_INDEX_OK, NULL};
    database_restart_clock(db);
}

static apr_status_t close_connection(void *baton)
{
    index_t *db = baton;
    for (apr_hash_index_t *at = apr_hash_first(NULL, db->statements); at; at = apr_hash_next(at)) {
        sqlite3_finalize(apr_hash_this_val(at));
    }
    sqlite3_close(db->connection);
    db->connection = NULL;
    return APR_SUCCESS;
}

void database_close(index_t *db)
{
    if (db && db->connection) {
        apr_pool_cleanup_run(db->pool, db, close_connection);
    }
}

/* Neither kind of connection takes POSIX locks, which any close() in the process would drop. */
const char *database_uri(apr_pool_t *pool, const char *path, database_mode_t mode)
{
    static const char *const escapes[] = {"%25", "%3F", "%23", "%2F"};
    if (!path) {
        return ":memory:";
    }
    buffer_t uri = buffer_make(pool);
    buffer_add_text(&uri, "file:");
    buffer_add_escaped(&uri, path, "%?#/", escapes);
    buffer_add_text(&uri, mode == DATABASE_IMMUTABLE ? "?mode=ro&immutable=1" : "?nolock=1");
    return buffer_text(&uri);
}

index_t *database_open(apr_pool_t *pool, const char *path, database_mode_t mode)
{
    index_t *db = pool_calloc(pool, sizeof *db);
    db->pool = pool;
    db->statements = apr_hash_make(pool);
    db->stemmers = apr_hash_make(pool);
    db->collators = apr_hash_make(pool);
    const char *uri = database_uri(pool, path, mode);
    const int flags =
        SQLITE_OPEN_READWRITE | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX | SQLITE_OPEN_PRIVATECACHE;
    const int result = sqlite3_open_v2(uri, &db->connection, flags, NULL);
    if (db->connection) {
        apr_pool_cleanup_register(pool, db, close_connection, apr_pool_cleanup_null);
    }
    if (result == SQLITE_CANTOPEN) {
        errno = sqlite3_system_errno(db->connection);
        database_fail_errno(db, "open the index");
    }
    if (database_check(db, result)) {
        sqlite3_progress_handler(db->connection, STEPS_BETWEEN_LOOKS, is_past_deadline, db);
    }
    /* A sort that outgrows the cache goes to a temporary file, which bounds its memory. */
    database_script(db, "PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON;"
                        "PRAGMA mmap_size = 0; PRAGMA temp_store = FILE;"
                        "PRAGMA cache_size = -2000");
    return db;
}

void database_script(index_t *db, const char *sql)
{
    if (database_is_ok(db)) {
        database_check(db, sqlite3_exec(db->connection, sql, NULL, NULL, NULL));
    }
}

/* The paths under "a/" end before "a0". Any blob sorts after all texts. */
static int bind_folder(index_t *db, sqlite3_stmt *statement, int number, const char *folder)
{
    database_check(db, sqlite3_bind_text(statement, number, folder, -1, SQLITE_STATIC));
    if (!*folder) {
        return sqlite3_bind_zeroblob(statement, number + 1, 0);
    }
    char *end = pool_strdup(db->pool, folder);
    end[strlen(end) - 1] = '/' + 1;
    return sqlite3_bind_text(statement, number + 1, end, -1, SQLITE_STATIC);
}

static int bind_buffer(sqlite3_stmt *statement, int number, const buffer_t *buffer)
{
    if (buffer->overflowed) {
        return SQLITE_NOMEM;
    }
    return sqlite3_bind_blob64(statement, number, buffer->data, buffer->length, SQLITE_STATIC);
}

static sqlite3_stmt *prepare(index_t *db, const char *sql)
{
    sqlite3_stmt *statement = apr_hash_get(db->statements, sql, APR_HASH_KEY_STRING);
    if (statement) {
        sqlite3_reset(statement);
    } else if (database_check(db, sqlite3_prepare_v2(db->connection, sql, -1, &statement, NULL))) {
        apr_hash_set(db->statements, sql, APR_HASH_KEY_STRING, statement);
    }
    return statement;
}

static sqlite3_stmt *prepare_and_bind(index_t *db, const char *sql, const char *types,
                                      va_list values)
{
    if (!database_is_ok(db)) {
        return NULL;
    }
    sqlite3_stmt *statement = prepare(db, sql);
    for (int number = 1;
         *types && database_is_ok(db) && number <= sqlite3_bind_parameter_count(statement);
         types++, number++) {
        int result;
        if (*types == 'i') {
            result = sqlite3_bind_int64(statement, number, va_arg(values, int64_t));
        } else if (*types == 'z') {
            const size_t size = va_arg(values, size_t);
            result = sqlite3_bind_int64(statement, number, (int64_t)size);
        } else if (*types == 't') {
            const char *text = va_arg(values, const char *);
            result = sqlite3_bind_text(statement, number, text, -1, SQLITE_STATIC);
        } else if (*types == 'b') {
            result = bind_buffer(statement, number, va_arg(values, const buffer_t *));
        } else {
            result = bind_folder(db, statement, number++, va_arg(values, const char *));
        }
        database_check(db, result);
    }
    return statement;
}

sqlite3_stmt *database_query(index_t *db, const char *sql, const char *types, ...)
{
    va_list values;
    va_start(values, types);
    sqlite3_stmt *rows = prepare_and_bind(db, sql, types, values);
    va_end(values);
    return rows;
}

bool database_next(index_t *db, sqlite3_stmt *rows)
{
    if (!database_is_ok(db)) {
        return false;
    }
    const int result = sqlite3_step(rows);
    return database_check(db, result) && result == SQLITE_ROW;
}

void database_run(index_t *db, const char *sql, const char *types, ...)
{
    va_list values;
    va_start(values, types);
    database_next(db, prepare_and_bind(db, sql, types, values));
    va_end(values);
}

int64_t database_number(index_t *db, const char *sql, const char *types, ...)
{
    va_list values;
    va_start(values, types);
    sqlite3_stmt *rows = prepare_and_bind(db, sql, types, values);
    va_end(values);
    int64_t number = 0;
    if (database_next(db, rows)) {
        number = sqlite3_column_int64(rows, 0);
        sqlite3_reset(rows);
    }
    return number;
}

const char *database_text(index_t *db, const char *sql, const char *types, ...)
{
    va_list values;
    va_start(values, types);
    sqlite3_stmt *rows = prepare_and_bind(db, sql, types, values);
    va_end(values);
    const char *text = NULL;
    if (database_next(db, rows)) {
        text = column_copy(db->pool, rows, 0);
        sqlite3_reset(rows);
    }
    return text;
}

char *column_copy(apr_pool_t *pool, sqlite3_stmt *rows, int column)
{
    return pool_strdup(pool, column_text(rows, column));
}

const char *column_text(sqlite3_stmt *rows, int column)
{
    return (const char *)sqlite3_column_text(rows, column);
}

size_t column_size(sqlite3_stmt *rows, int column)
{
    return (size_t)sqlite3_column_int64(rows, column);
}
