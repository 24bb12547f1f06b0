#include "util/hash_table.h"

#include <string.h>

#include "util/pool.h"

static hash_table_slot_t *new_slots(apr_pool_t *pool, unsigned bits)
{
    return pool_calloc(pool, sizeof(hash_table_slot_t) << bits);
}

hash_table_t hash_table_make(apr_pool_t *pool, unsigned bits)
{
    const uint64_t scatter = ((uintptr_t)pool * UINT64_C(0x9E3779B97F4A7C15)) | 1;
    return (hash_table_t){pool, new_slots(pool, bits), bits, 0, scatter};
}

static size_t home_of(const hash_table_t *index, uint64_t hash)
{
    return (size_t)((hash * index->scatter) >> (64 - index->bits));
}

static size_t after(const hash_table_t *index, size_t at)
{
    return (at + 1) & (((size_t)1 << index->bits) - 1);
}

static void grow(hash_table_t *index)
{
    const hash_table_slot_t *old = index->slots;
    const hash_table_slot_t *end = old + ((size_t)1 << index->bits);
    index->slots = new_slots(index->pool, ++index->bits);
    for (; old < end; old++) {
        if (old->item) {
            size_t at = home_of(index, old->hash);
            while (index->slots[at].item) {
                at = after(index, at);
            }
            index->slots[at] = *old;
        }
    }
}

void **hash_table_place(hash_table_t *index, uint64_t hash, hash_table_match_t *matches,
                        const void *key)
{
    if (index->count * 3 >= (size_t)2 << index->bits) {
        grow(index);
    }
    for (size_t at = home_of(index, hash);; at = after(index, at)) {
        hash_table_slot_t *slot = &index->slots[at];
        if (!slot->item) {
            slot->hash = hash;
            index->count++;
            return &slot->item;
        }
        if (slot->hash == hash && matches(slot->item, key)) {
            return &slot->item;
        }
    }
}
