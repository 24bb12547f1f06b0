/* Checks that the file is an index, and one that this release can answer from. */
#include "index/store/open.h"

#include <errno.h>

#include "index/store/schema.h"

index_t *index_open_any_version(apr_pool_t *pool, const char *path, int *version)
{
    struct stat file = {0};
    const bool is_absent = stat(path, &file) != 0 && errno == ENOENT;
    const bool is_special = file.st_mode != 0 && !S_ISREG(file.st_mode);
    index_t *db = database_open(pool, is_absent || is_special ? NULL : path, DATABASE_IMMUTABLE);
    if (is_absent) {
        database_fail(db, MLR_INDEX_ABSENT, "the index has not been built yet");
    } else if (is_special) {
        database_fail(db, MLR_INDEX_UNUSABLE, "the index is not a regular file");
    }
    db->file = file;
    *version = schema_version(db);
    if (database_number(db, "SELECT max(id) FROM generations", "") == 0) {
        database_fail(db, MLR_INDEX_UNUSABLE, "the index records no refresh");
    }
    return db;
}

mlr_index_status_t mlr_index_open(apr_pool_t *pool, const char *file_name, const char *origin,
                                  mlr_index_t **index)
{
    int version = 0;
    *index = index_open_any_version(pool, file_name, &version);
    (*index)->origin = origin;
    if (version < FORMAT_VERSION) {
        database_fail(*index, MLR_INDEX_ABSENT,
                      "the index is of an earlier release, and needs one refresh");
    }
    return (*index)->status;
}
