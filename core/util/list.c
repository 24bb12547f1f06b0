#include "util/list.h"

#include <string.h>

#include "util/pool.h"

void list_add(apr_pool_t *pool, list_t *list, const void *item)
{
    if (!item) {
        return;
    }
    /* The capacity is implied: with its NULL, a full list fills a power of two. */
    const size_t used = list->count + 1;
    if ((used & (used - 1)) == 0) {
        void **items = pool_alloc(pool, 2 * used * sizeof *items);
        memcpy(items, list_items(list), list->count * sizeof *items);
        list->items = items;
    }
    /* FOR_EACH gives an item its type back, and with it its constness. */
    memcpy(&list->items[list->count++], &item, sizeof item);
    list->items[list->count] = NULL;
}

list_t list_join(apr_pool_t *pool, const list_t *first, const list_t *second)
{
    if (first->count == 0 || second->count == 0) {
        return first->count ? *first : *second;
    }
    list_t joined = {0};
    FOR_EACH (const void, item, first) {
        list_add(pool, &joined, item);
    }
    FOR_EACH (const void, item, second) {
        list_add(pool, &joined, item);
    }
    return joined;
}

bool list_holds(const list_t *list, const void *item)
{
    FOR_EACH (const void, held, list) {
        if (held == item) {
            return true;
        }
    }
    return false;
}
