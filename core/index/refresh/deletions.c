/* Counts the deletions in each folder, and compares them with what the folder held. */
#include "index/refresh/deletions.h"

#include "index/store/schema.h"
#include "util/pool.h"

/* It is an accident if at least so many go, and they are all; or over half of a folder's. */
enum { FEWEST_OF_ALL = 5, FEWEST_OF_A_FOLDER = 100 };

deletions_t deletions_make(index_t *db)
{
    return (deletions_t){db, apr_hash_make(db->pool)};
}

static void count_in(deletions_t *deletions, const char *folder, size_t length)
{
    apr_pool_t *pool = deletions->db->pool;
    size_t *count = apr_hash_get(deletions->by_folder, folder, (apr_ssize_t)length);
    if (!count) {
        count = pool_calloc(pool, sizeof *count);
        apr_hash_set(deletions->by_folder, pool_strmemdup(pool, folder, length),
                     (apr_ssize_t)length, count);
    }
    ++*count;
}

void deletions_add(deletions_t *deletions, const char *name)
{
    index_t *db = deletions->db;
    sqlite3_stmt *row = database_query(
        db, "SELECT max(folder) FROM history WHERE name = ? AND digest NOT NULL", "t", name);
    count_in(deletions, "", 0);
    const char *folder = database_next(db, row) ? column_text(row, 0) : NULL;
    for (const char *slash = folder; slash && (slash = strchr(slash, '/')) != NULL;) {
        count_in(deletions, folder, (size_t)(++slash - folder));
    }
    sqlite3_reset(row);
}

static size_t held_before(index_t *db, const char *folder)
{
    return (size_t)database_number(
        db, "SELECT count(*) FROM history WHERE digest NOT NULL AND " IN_SCOPE, "f", folder);
}

static bool is_accident(index_t *db, const char *folder, size_t gone)
{
    if (gone >= FEWEST_OF_A_FOLDER) {
        return gone > held_before(db, folder) / 2;
    }
    return !*folder && gone >= FEWEST_OF_ALL && gone == held_before(db, folder);
}

void deletions_refuse_accident(const deletions_t *deletions, size_t count)
{
    index_t *db = deletions->db;
    for (apr_hash_index_t *at = apr_hash_first(NULL, deletions->by_folder);
         at && database_is_ok(db); at = apr_hash_next(at)) {
        const char *folder = apr_hash_this_key(at);
        if (is_accident(db, folder, *(const size_t *)apr_hash_this_val(at))) {
            const char *number = pool_number(db->pool, count);
            database_fail(
                db, MLR_INDEX_MANY_DELETIONS,
                pool_strcat(db->pool, "it would delete ", number,
                            " records, and so most of those in ", *folder ? folder : "the folder",
                            ". If that is meant, refresh with &deletions=", number, NULL));
        }
    }
}
