/* A refresh writes to a copy, and renames it over the index.
 *
 * With SQLite's write-ahead log the index would be three files, its readers would have to write,
 * and a backup made during a checkpoint would be torn. Here a published file never changes, so
 * readers need no lock, and the copy needs no journal: after a crash it is thrown away.
 *
 * The lock is flock(), on a file of its own that is never removed. It belongs to the descriptor, so
 * unlike a POSIX lock it keeps out other threads too, and the kernel releases it after a kill. */
#include "index/refresh/working_copy.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

#include "index/store/open.h"
#include "index/store/schema.h"
#include "util/pool.h"
#include "util/text.h"

/* A rename would replace a symbolic link, rather than the index that it leads to. */
static const char *resolve(apr_pool_t *pool, const char *path)
{
    char resolved[PATH_MAX];
    return pool_strdup(pool, realpath(path, resolved) ? resolved : path);
}

static void take_lock(working_copy_t *copy)
{
    const char *path = pool_strcat(copy->pool, copy->path, ".lock", NULL);
    copy->lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0600);
    if (copy->lock < 0) {
        database_fail_errno(copy->db, "create a lock file beside the index");
    } else if (flock(copy->lock, LOCK_EX | LOCK_NB) != 0) {
        if (errno == EWOULDBLOCK) {
            database_fail(copy->db, MLR_INDEX_BUSY, "another refresh is running");
        } else {
            database_fail_errno(copy->db, "lock the index");
        }
        close(copy->lock);
        copy->lock = -1;
    }
}

/* Damage that went unseen would be copied into every later state. Only tables with pages of their
 * own are named, since SQLite 3.44.0 to 3.45.0 cannot check FTS5's without writing to the file. */
static void check_pages(index_t *db)
{
    const char *damage =
        database_text(db,
                      "SELECT quick_check FROM sqlite_schema, pragma_quick_check(name)"
                      " WHERE type = 'table' AND rootpage > 0 AND quick_check != 'ok'",
                      "");
    if (damage) {
        damage = text_collapse(db->pool, damage);
        database_fail(db, MLR_INDEX_UNUSABLE,
                      text_join(db->pool, "the index is corrupt", ": ", damage));
    }
}

static void create_file(working_copy_t *copy)
{
    unlink(copy->copy_path);
    const int file = open(copy->copy_path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0644);
    if (file < 0) {
        database_fail_errno(copy->db, "create a copy beside the index");
        return;
    }
    if (copy->version > 0 && fchmod(file, (copy->file.st_mode & 0666) | 0600) != 0) {
        database_fail_errno(copy->db, "give the copy the index's permissions");
    }
    close(file);
}

static void copy_pages(index_t *to, const index_t *from)
{
    sqlite3_backup *backup = sqlite3_backup_init(to->connection, "main", from->connection, "main");
    if (!backup) {
        database_fail(to, MLR_INDEX_UNUSABLE, sqlite3_errmsg(to->connection));
        return;
    }
    const int result = sqlite3_backup_step(backup, -1);
    sqlite3_backup_finish(backup);
    database_check(to, result);
}

index_t *working_copy_for_writing(working_copy_t *copy)
{
    index_t *published = copy->db;
    if (copy->is_writable) {
        return copy->db;
    }
    check_pages(published);
    if (database_is_ok(published)) {
        create_file(copy);
    }
    if (!database_is_ok(published)) {
        return published;
    }
    index_t *db = database_open(copy->pool, copy->copy_path, DATABASE_WRITABLE);
    database_script(db, "PRAGMA journal_mode = OFF; PRAGMA temp.journal_mode = OFF;"
                        "PRAGMA synchronous = OFF; PRAGMA secure_delete = ON;"
                        "PRAGMA cache_size = -8000");
    if (copy->version != FORMAT_VERSION) {
        schema_create(db);
    } else if (database_is_ok(db)) {
        copy_pages(db, published);
    }
    database_script(db, "BEGIN;"
                        "CREATE TEMP TABLE touched_files (file INTEGER PRIMARY KEY);"
                        "CREATE TEMP TABLE dropped (record INTEGER PRIMARY KEY);"
                        "CREATE TEMP TABLE new_keys (key INTEGER, record INTEGER)");
    database_close(published);
    copy->db = db;
    copy->is_writable = true;
    return db;
}

void working_copy_open(working_copy_t *copy, apr_pool_t *pool, const char *path)
{
    *copy = (working_copy_t){.pool = pool, .path = resolve(pool, path)};
    copy->copy_path = pool_strcat(pool, copy->path, ".draft", NULL);
    copy->db = database_open(pool, NULL, DATABASE_WRITABLE);
    take_lock(copy);
    if (!database_is_ok(copy->db)) {
        return;
    }
    index_t *published = index_open_any_version(pool, copy->path, &copy->version);
    if (published->status.code != MLR_INDEX_ABSENT) {
        copy->db = published;
        copy->file = published->file;
    }
    if (copy->version != FORMAT_VERSION) {
        working_copy_for_writing(copy);
    }
}

static bool sync_path(const char *path)
{
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return false;
    }
    const bool is_synced = fsync(file) == 0;
    close(file);
    return is_synced;
}

void working_copy_flush(working_copy_t *copy)
{
    index_t *db = copy->db;
    if (database_is_ok(db) && !sqlite3_get_autocommit(db->connection)) {
        database_script(db, "COMMIT");
    }
    if (database_is_ok(db) && !sync_path(copy->copy_path)) {
        database_fail_errno(db, "write the copy to the disk");
    }
}

/* Someone may have put another index here meanwhile, with a history that the copy lacks. */
static bool is_index_in_place(const working_copy_t *copy)
{
    struct stat now;
    if (stat(copy->path, &now) != 0) {
        return copy->version == 0;
    }
    const struct stat *then = &copy->file;
    return copy->version > 0 && now.st_dev == then->st_dev && now.st_ino == then->st_ino &&
           now.st_size == then->st_size;
}

/* By the clock that names the states, which the kernel's own times of files lag behind. */
static bool set_time(const char *path)
{
    struct timespec times[2];
    clock_gettime(CLOCK_REALTIME, &times[0]);
    times[1] = times[0];
    return utimensat(AT_FDCWD, path, times, 0) == 0;
}

void working_copy_publish(working_copy_t *copy)
{
    if (!is_index_in_place(copy)) {
        database_fail(copy->db, MLR_INDEX_UNUSABLE, "the index was replaced during the refresh");
    }
    if (!database_is_ok(copy->db) || (!copy->is_writable && set_time(copy->path))) {
        return;
    }

    /* A restored backup may belong to another user. Then even an unchanged index is copied. */
    index_t *db = working_copy_for_writing(copy);
    working_copy_flush(copy);
    if (!database_is_ok(db)) {
        return;
    }
    set_time(copy->copy_path);
    if (rename(copy->copy_path, copy->path) != 0) {
        database_fail_errno(db, "rename the copy");
        return;
    }

    /* The new state already answers, and some file systems cannot sync a folder. */
    const size_t length = (size_t)(text_after_last(copy->path, "/") - copy->path);
    sync_path(pool_printf(copy->pool, "%.*s.", (int)length, copy->path));
}

void working_copy_close(working_copy_t *copy)
{
    database_close(copy->db);
    if (copy->lock >= 0) {
        unlink(copy->copy_path);

        /* A child that was forked meanwhile shares the lock, so closing is not enough. */
        flock(copy->lock, LOCK_UN);
        close(copy->lock);
        copy->lock = -1;
    }
}
