/* A list of pointers in a pool. All zeroes is the empty list, and costs no allocation. */
#ifndef MLR_UTIL_LIST_H
#define MLR_UTIL_LIST_H

#include <apr_pools.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    void **items; /* ends with NULL */
    size_t count;
} list_t;

/* Adding NULL adds nothing. */
void list_add(apr_pool_t *pool, list_t *list, const void *item);

/* The items of both. It may share their memory, so add nothing to it. */
list_t list_join(apr_pool_t *pool, const list_t *first, const list_t *second);

bool list_holds(const list_t *list, const void *item);

static inline void *const *list_items(const list_t *list)
{
    static void *const none[] = {NULL};
    return list->items ? list->items : none;
}

static inline void *list_first(const list_t *list)
{
    return list_items(list)[0];
}

/* The list must not grow during the loop. */
#define FOR_EACH(type, item, list)                                                                 \
    for (type * item, *const *item##_at = (type *const *)list_items(list);                         \
         ((item) = *item##_at) != NULL; item##_at++)

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
