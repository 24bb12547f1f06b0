/* A hash table with open addressing and linear probing. Nothing is ever removed from it. */
#include "util/hash_table.h"

#include <string.h>

#include "util/pool.h"

static hash_table_slot_t *new_slots(apr_pool_t *pool, unsigned bits)
{
    return pool_calloc(pool, sizeof(hash_table_slot_t) << bits);
}

hash_table_t hash_table_make(apr_pool_t *pool, unsigned bits)
{
    /* Multiplicative hashing needs an odd factor. The pool's address makes it hard to foresee. */
    const uint64_t scatter = ((uintptr_t)pool * UINT64_C(0x9E3779B97F4A7C15)) | 1;
    return (hash_table_t){
        .pool = pool,
        .slots = new_slots(pool, bits),
        .bits = bits,
        .scatter = scatter,
    };
}

static size_t slot_count(const hash_table_t *table)
{
    return (size_t)1 << table->bits;
}

/* The top bits of the product are the ones that depend on all of the hash. */
static size_t first_slot(const hash_table_t *table, uint64_t hash)
{
    return (size_t)((hash * table->scatter) >> (64 - table->bits));
}

static size_t next_slot(const hash_table_t *table, size_t at)
{
    return (at + 1) & (slot_count(table) - 1);
}

static void grow(hash_table_t *table)
{
    const hash_table_slot_t *old = table->slots;
    const hash_table_slot_t *end = old + slot_count(table);
    table->bits++;
    table->slots = new_slots(table->pool, table->bits);
    for (; old < end; old++) {
        if (old->item) {
            size_t at = first_slot(table, old->hash);
            while (table->slots[at].item) {
                at = next_slot(table, at);
            }
            table->slots[at] = *old;
        }
    }
}

void **hash_table_place(hash_table_t *table, uint64_t hash, hash_table_match_t *matches,
                        const void *key)
{
    /* A third of the slots stay empty, so that the search below ends soon. */
    if (3 * table->count >= 2 * slot_count(table)) {
        grow(table);
    }
    for (size_t at = first_slot(table, hash);; at = next_slot(table, at)) {
        hash_table_slot_t *slot = &table->slots[at];
        if (!slot->item) {
            slot->hash = hash;
            table->count++;
            return &slot->item;
        }
        if (slot->hash == hash && matches(slot->item, key)) {
            return &slot->item;
        }
    }
}
