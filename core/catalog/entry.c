/* Copies an entry of a catalog. */
#include "catalog/hit.h"
#include "util/pool.h"

mlr_entry_t *mlr_entry_copy(apr_pool_t *pool, const mlr_entry_t *entry)
{
    mlr_entry_t *copy = pool_memdup(pool, entry, sizeof *entry);
    copy->url = pool_strdup(pool, entry->url);
    copy->name = pool_strdup(pool, entry->name);
    copy->title = pool_strdup(pool, entry->title);
    copy->language = pool_strdup(pool, entry->language);
    copy->resource = pool_strdup(pool, entry->resource);
    copy->page = pool_strdup(pool, entry->page);
    if (entry->hit) {
        copy->hit = hit_copy(pool, entry->hit);
    }
    return copy;
}
