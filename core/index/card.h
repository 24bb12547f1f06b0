/* What a hit shows of a record, packed as one blob. Private to index/. */
#ifndef MLR_INDEX_CARD_H
#define MLR_INDEX_CARD_H

#include "index/database.h"
#include "index/record.h"
#include "util/buffer.h"

buffer_t card_pack(apr_pool_t *pool, const index_record_t *record);

/* Adds the card of the record with this id to `record`, or fails the database. */
void card_load(index_t *db, int64_t id, index_record_t *record);

#endif
