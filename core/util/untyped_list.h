/* The list without a type of item, until its last user has a typed one. */
#ifndef MLR_UTIL_UNTYPED_LIST_H
#define MLR_UTIL_UNTYPED_LIST_H

typedef LIST_OF(void) list_t;

static inline void list_add(apr_pool_t *pool, list_t *list, const void *item)
{
    list_append(pool, &list->items, &list->count, item);
}

static inline list_t list_join(apr_pool_t *pool, const list_t *first, const list_t *second)
{
    list_t joined = {0};
    LIST_ADD_ALL(pool, &joined, first);
    LIST_ADD_ALL(pool, &joined, second);
    return joined;
}

static inline bool list_holds(const list_t *list, const void *item)
{
    return list_contains(list->items, item);
}

static inline void *const *list_items(const list_t *list)
{
    static void *const none[] = {NULL};
    return list->items ? list->items : none;
}

static inline void *list_first(const list_t *list)
{
    return list_items(list)[0];
}

#endif
