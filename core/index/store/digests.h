/* The numbers by which an index knows that something is as it was. All are XXH3 hashes, which are
 * the same in every release and on every machine. */
#ifndef MLR_INDEX_STORE_DIGESTS_H
#define MLR_INDEX_STORE_DIGESTS_H

#include "convert/stored.h"
#include "mlr_index.h"

/* Of the file's size, times and inode. It is 0, which equals nothing, for a file that was written
 * so recently that a further write might leave the same times. */
int64_t digest_of_stamp(const apr_finfo_t *info);

/* Of all that a file's graphs depend on, but for its bytes, its name and its base. */
int64_t digest_of_settings(const mlr_indexed_file_t *file);

/* Of all that a record's graphs depend on, but for its base. */
int64_t digest_of_record(const char *name, const stored_record_t *stored, int64_t settings);

#endif
