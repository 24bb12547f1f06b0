/* The tables of the file, and its version. Private to index/. */
#ifndef MLR_INDEX_SCHEMA_H
#define MLR_INDEX_SCHEMA_H

#include "index/database.h"

void schema_create(index_t *db);

/* Fails unless the file is an index that this release can read. */
void schema_check(index_t *db);

#endif
