/* The table `sources`: each record's XML, and what its envelope or its package adds. */
#ifndef MLR_INDEX_STORE_SOURCES_H
#define MLR_INDEX_STORE_SOURCES_H

#include "convert/stored.h"
#include "index/store/database.h"

/* `pool` is for scratch. */
void sources_add(index_t *db, apr_pool_t *pool, int64_t record, const stored_record_t *stored);

typedef struct {
    stored_record_t stored; /* with the IRIs by which this client knows it */
    const char *name;       /* likewise */
    size_t file_size;       /* by which its budget is measured, as when it was read */
} source_t;

/* It lives in `pool`. False if the database fails, or has no XML of the record: that is so where
 * its file has failed ever since the upgrade from format 1. */
bool sources_load(index_t *db, apr_pool_t *pool, int64_t record, source_t *source);

#endif
