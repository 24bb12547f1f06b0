/* A bookmark's time says what to send, and its state says that the history is still the same. */
#include "index/bookmark.h"

#include "util/pool.h"
#include "value/timestamp.h"

const char *mlr_bookmark_url(apr_pool_t *pool, const char *url, mlr_bookmark_t bookmark)
{
    url = pool_strcat(pool, url, "?dump&since=", timestamp_text(pool, bookmark.time), NULL);
    return pool_printf(pool, "%s&state=%" APR_INT64_T_FMT, url, bookmark.state);
}

/* A state is named by the time at which it was made, and the file's time is that of its last
 * refresh. One that was made before that, and is not in the history, never will be. */
static int64_t for_unknown_state(index_t *db, int64_t state)
{
    const struct timespec *refreshed = &db->file.st_mtim;
    if (state > apr_time_make(refreshed->tv_sec, refreshed->tv_nsec / 1000)) {
        return GENERATION_AHEAD;
    }
    database_fail(db, MLR_INDEX_LOST_BOOKMARK,
                  "the index has been replaced, and never had the state of that address");
    return 0;
}

int64_t bookmark_generation(index_t *db, mlr_bookmark_t bookmark)
{
    if (bookmark.state != 0 &&
        !database_number(db, "SELECT 1 FROM generations WHERE state = ? ORDER BY id DESC", "i",
                         bookmark.state)) {
        return for_unknown_state(db, bookmark.state);
    }
    const int64_t generation = database_number(
        db, "SELECT id FROM generations WHERE time <= ? ORDER BY id DESC", "i", bookmark.time);
    if (generation == 0 && bookmark.state == 0) {
        const int64_t start = database_number(db, "SELECT time FROM generations ORDER BY id", "");
        database_fail(db, MLR_INDEX_LOST_BOOKMARK,
                      pool_strcat(db->pool, "changes are known only since ",
                                  timestamp_text(db->pool, start), NULL));
    }
    return generation;
}

mlr_bookmark_t bookmark_at(index_t *db, int64_t generation)
{
    const char *sql = "SELECT time FROM generations WHERE id <= ? ORDER BY id DESC";
    if (generation == 0) {
        sql = "SELECT time - 1 FROM generations WHERE id > ? ORDER BY id";
    }
    return (mlr_bookmark_t){
        .time = database_number(db, sql, "i", generation),
        .state = database_number(db, "SELECT state FROM generations ORDER BY id DESC", ""),
    };
}
