/* A set of the ids of files, with one bit for each. */
#ifndef MLR_INDEX_STORE_ID_SET_H
#define MLR_INDEX_STORE_ID_SET_H

#include "index/store/database.h"
#include "util/pool.h"

typedef struct {
    unsigned char *bits;
    int64_t last;
} id_set_t;

/* Empty, with room for the files that the index has now. */
static inline id_set_t id_set_of_files(index_t *db)
{
    int64_t last = database_number(db, "SELECT max(id) FROM files", "");
    if (last < 0 || last > INT32_MAX) {
        database_fail(db, MLR_INDEX_UNUSABLE, "the id of a file is out of range");
        last = 0;
    }
    return (id_set_t){pool_calloc(db->pool, (size_t)last / 8 + 1), last};
}

/* An id for which there is no room is ignored. */
static inline void id_set_add(id_set_t *set, int64_t id)
{
    if (id >= 0 && id <= set->last) {
        set->bits[id / 8] |= (unsigned char)(1U << (id % 8));
    }
}

static inline bool id_set_holds(const id_set_t *set, int64_t id)
{
    return id >= 0 && id <= set->last && (set->bits[id / 8] & (1U << (id % 8)));
}

#endif
