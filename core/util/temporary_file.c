/* The file loses its name at once, so a process that is killed leaves nothing behind. */
#include "util/temporary_file.h"

#include "util/pool.h"

apr_status_t temporary_file_open(apr_pool_t *pool, apr_file_t **file)
{
    const char *folder = NULL;
    apr_status_t status = apr_temp_dir_get(&folder, pool);
    if (status != APR_SUCCESS) {
        return status;
    }
    char *path = pool_strcat(pool, folder, "/mlr-XXXXXX", NULL);
    status = apr_file_mktemp(file, path,
                             APR_FOPEN_CREATE | APR_FOPEN_EXCL | APR_FOPEN_READ | APR_FOPEN_WRITE |
                                 APR_FOPEN_SENDFILE_ENABLED,
                             pool);
    if (status != APR_SUCCESS) {
        return status;
    }
    return apr_file_remove(path, pool);
}

apr_status_t temporary_file_read(apr_file_t *file, size_t offset, char *bytes, size_t length)
{
    apr_off_t position = (apr_off_t)offset;
    const apr_status_t status = apr_file_seek(file, APR_SET, &position);
    if (status != APR_SUCCESS || length == 0) {
        return status;
    }
    return apr_file_read_full(file, bytes, length, NULL);
}
