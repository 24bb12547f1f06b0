/* Walks folders, in the one order in which catalogs, dumps, sitemaps and the command take files:
 * by the bytes of their names, depth first. Names that start with a dot are left out, as are
 * devices, pipes and sockets.
 *
 * The handler decides whether to enter a subfolder. It does so by reading and walking that one. */
#ifndef MLR_UTIL_FOLDER_H
#define MLR_UTIL_FOLDER_H

#include "util/list.h"

typedef enum { FOLDER_FILE, FOLDER_FOLDER, FOLDER_LINK } folder_kind_t;

typedef struct {
    folder_kind_t kind;
    char name[];
} folder_entry_t;

typedef struct {
    LIST_OF(const folder_entry_t) entries;
    const char *after;
} folder_t;

/* Reads the names in a folder. `after` is NULL, or the relative path after which an earlier walk is
 * resumed, such as "2024/tides.xml". No file need have that path any more. */
apr_status_t folder_read(apr_pool_t *pool, const char *path, const char *after, folder_t *folder);

/* Whether the folder was read from its start, or after the name of an entry that it has. */
bool folder_starts_at_entry(const folder_t *folder);

/* `after` is what to give folder_read() for this entry, should it be a folder. `pool` is cleared
 * after the call. False stops the walk. */
typedef bool folder_handler_t(void *baton, const folder_entry_t *entry, const char *after,
                              apr_pool_t *pool);

/* Visits each entry. Returns false if the handler stopped the walk. */
bool folder_walk(apr_pool_t *pool, const folder_t *folder, folder_handler_t *visit, void *baton);

/* The content of a file, with a NUL after it. `folder` is a descriptor, as for openat(). NULL sets
 * errno: ELOOP for a link, and EINVAL for what is no regular file or has more than `most` bytes. */
char *folder_read_file(apr_pool_t *pool, int folder, const char *name, off_t most, size_t *length);

#endif
