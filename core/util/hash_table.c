#include "util/hash_table.h"

#include <string.h>

#include "util/pool.h"

static index_slot_t *new_slots(apr_pool_t *pool, unsigned bits)
{
    return pool_calloc(pool, sizeof(index_slot_t) << bits);
}

index_t index_make(apr_pool_t *pool, unsigned bits)
{
    const uint64_t scatter = ((uintptr_t)pool * UINT64_C(0x9E3779B97F4A7C15)) | 1;
    return (index_t){pool, new_slots(pool, bits), bits, 0, scatter};
}

static size_t home_of(const index_t *index, uint64_t hash)
{
    return (size_t)((hash * index->scatter) >> (64 - index->bits));
}

static size_t after(const index_t *index, size_t at)
{
    return (at + 1) & (((size_t)1 << index->bits) - 1);
}

static void grow(index_t *index)
{
    const index_slot_t *old = index->slots;
    const index_slot_t *end = old + ((size_t)1 << index->bits);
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

void **index_place(index_t *index, uint64_t hash, index_match_t *matches, const void *key)
{
    if (index->count * 3 >= (size_t)2 << index->bits) {
        grow(index);
    }
    for (size_t at = home_of(index, hash);; at = after(index, at)) {
        index_slot_t *slot = &index->slots[at];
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
