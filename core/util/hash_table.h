/* A hash table of pointers for the graph, which brings its own hashes. APR's hashes each key a
 * byte at a time, and cannot take a key of several parts. With it, a request takes 3% more
 * instructions. */
#ifndef MLR_UTIL_HASH_TABLE_H
#define MLR_UTIL_HASH_TABLE_H

#include <apr_pools.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t hash;
    void *item;
} hash_table_slot_t;

typedef struct {
    apr_pool_t *pool;
    hash_table_slot_t *slots;
    unsigned bits; /* there are 2 to the power of this many slots */
    size_t count;
    uint64_t scatter; /* differs between processes, so that a document cannot aim at a slot */
} hash_table_t;

typedef bool hash_table_match_t(const void *item, const void *key);

hash_table_t hash_table_make(apr_pool_t *pool, unsigned bits);

/* Where the item that matches `key` is. If it holds NULL, the caller may store an item there
 * before the next call. */
void **hash_table_place(hash_table_t *table, uint64_t hash, hash_table_match_t *matches,
                        const void *key);

#endif
