/* The files of the folder. No function follows a link in it, or leaves it. Each that returns false
 * or NULL has set errno. */
#ifndef MLR_HARVEST_STORE_H
#define MLR_HARVEST_STORE_H

#include <apr_pools.h>
#include <stdbool.h>
#include <sys/types.h>

typedef struct {
    int folder;
    bool has_changed; /* since the last store_commit() */
} store_t;

/* Opens and locks the folder until the process ends. EWOULDBLOCK means that another run has it. */
bool store_open(store_t *store, const char *path);

/* The content with a NUL after it. EINVAL stands for what cannot be a file that we wrote. */
const char *store_read(const store_t *store, const char *name, size_t *length, apr_pool_t *pool);

/* Replaces the file in one step, or leaves it as it was. */
bool store_write(store_t *store, const char *name, const char *text);

/* The same, for a file that must not reach the disk before all that was written earlier. */
bool store_commit(store_t *store, const char *name, const char *text, mode_t mode);

/* It is no fault if there is no such file. */
bool store_remove(store_t *store, const char *name);

/* Gives each name in the folder to `visit`, in no order, with a pool that is cleared after it. */
bool store_each_name(const store_t *store, void (*visit)(void *, const char *, apr_pool_t *),
                     void *baton, apr_pool_t *pool);

#endif
