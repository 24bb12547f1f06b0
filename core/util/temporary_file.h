/* A file for what is too large to hold in memory. */
#ifndef MLR_UTIL_TEMPORARY_FILE_H
#define MLR_UTIL_TEMPORARY_FILE_H

#include <apr_file_io.h>

/* Opens an empty file in TMPDIR or /tmp, which lasts as long as the pool. */
apr_status_t temporary_file_open(apr_pool_t *pool, apr_file_t **file);

/* Reads from this or any other seekable file. Fails unless all the bytes are there. */
apr_status_t temporary_file_read(apr_file_t *file, size_t offset, char *bytes, size_t length);

#endif
