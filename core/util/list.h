/* Lists of pointers in a pool, whose type of item the compiler checks:
 *
 *     typedef LIST_OF(const person_t) person_list_t;
 *
 *     person_list_t people = {0};
 *     LIST_ADD(pool, &people, person);
 *     FOR_EACH (const person_t, each, &people) { ... }
 *
 * All zeroes is the empty list, and costs no allocation. The macros work on any structure with
 * these two members, such as the lists of mlr.h. They evaluate `list` more than once. */
#ifndef MLR_UTIL_LIST_H
#define MLR_UTIL_LIST_H

#include <apr_pools.h>
#include <stdbool.h>
#include <stddef.h>

/* `items` ends with NULL, and is itself NULL while the list is empty. */
#define LIST_OF(type)                                                                              \
    struct {                                                                                       \
        type **items;                                                                              \
        size_t count;                                                                              \
    }

typedef LIST_OF(const char) text_list_t;

/* The item itself, provided that it fits the list. */
#define LIST_CHECKED(list, item) ((__typeof__(*(list)->items)){item})

/* Adding NULL adds nothing. */
#define LIST_ADD(pool, list, item)                                                                 \
    list_append(pool, &(list)->items, &(list)->count, LIST_CHECKED(list, item))

/* Adds the items of another list of the same type. */
#define LIST_ADD_ALL(pool, list, other)                                                            \
    list_append_all(pool, &(list)->items, &(list)->count,                                          \
                    (__typeof__((list)->items)){(other)->items})

/* NULL for an empty list. */
#define LIST_FIRST(list) ((list)->count > 0 ? (list)->items[0] : NULL)

#define LIST_HOLDS(list, item) list_contains((list)->items, LIST_CHECKED(list, item))

/* `compare` is as for qsort(), so it is given pointers to the items. */
#define LIST_SORT(list, compare) list_sort((list)->items, (list)->count, compare)

/* The list must not grow during the loop. */
#define FOR_EACH(type, item, list)                                                                 \
    for (type * item, **item##_at = (void *)(list)->items;                                         \
         item##_at && ((item) = *(__typeof__((list)->items))(void *)item##_at) != NULL;            \
         item##_at++)

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Only the macros above call these. */
void list_append(apr_pool_t *pool, void *items_address, size_t *count, const void *item);
void list_append_all(apr_pool_t *pool, void *items_address, size_t *count, const void *other_items);
bool list_contains(const void *items, const void *item);
void list_sort(void *items, size_t count, int (*compare)(const void *, const void *));

#endif
