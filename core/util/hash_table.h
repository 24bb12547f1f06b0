/* A hash table of pointers for the graph, which brings its own hashes. APR's hashes each key a
 * byte at a time, and cannot take a key of several parts. */
#ifndef MLR_UTIL_HASH_TABLE_H
#define MLR_UTIL_HASH_TABLE_H

#include <apr_pools.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t hash;
    void *item;
} index_slot_t;

typedef struct {
    apr_pool_t *pool;
    index_slot_t *slots;
    unsigned bits;
    size_t count;
    uint64_t scatter; /* differs between processes, so that a document cannot aim at a slot */
} index_t;

typedef bool index_match_t(const void *item, const void *key);

index_t index_make(apr_pool_t *pool, unsigned bits);

/* Where the item that matches `key` is. If it holds NULL, the caller may store an item there
 * before the next call. */
void **index_place(index_t *index, uint64_t hash, index_match_t *matches, const void *key);

#endif
