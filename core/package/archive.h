/* The members of a ZIP file, read in place with libzip. Call none of this under budget_run(). */
#ifndef MLR_PACKAGE_ARCHIVE_H
#define MLR_PACKAGE_ARCHIVE_H

#include <apr_hash.h>

#include "package/directory.h"
#include "util/list.h"

typedef struct {
    const char *name; /* only text, in NFC and resolved: it is never a path on disk */
    uint64_t index;
    uint64_t size;   /* as it claims */
    size_t inflated; /* the most that has been read of it */
    bool is_settled; /* it is known which records it holds */
} member_t;

/* Is told the size of what has been read, the directory included, before work is spent on it. */
typedef struct {
    void (*grow)(void *baton, size_t size);
    void *baton;
} size_watcher_t;

typedef struct {
    apr_pool_t *pool;
    const xml_source_t *source;
    size_t max_size; /* for all that is inflated; a member that is read again counts once */
    size_watcher_t watcher;

    /* The rest is set by archive_open(). */
    LIST_OF(member_t) members; /* without folders and __MACOSX */
    directory_t directory;
    size_t inflated;
    uint64_t input_left; /* what libzip may still read for the member that is open */
    struct zip *zip;
    apr_hash_t *by_name;
    apr_hash_t *by_lower_name;
} archive_t;

/* The archive stays open as long as its pool lives. */
mlr_result_t archive_open(archive_t *archive);

/* The member of that name, or else one whose name differs only in case; or NULL. */
member_t *archive_find(archive_t *archive, const char *name);

/* Whether archive_read() of that much would keep to the limit. */
bool archive_has_room(const archive_t *archive, const member_t *member, uint64_t most);

/* Inflates a member, or its first `most` bytes. MLR_TOO_LARGE comes without a detail. */
mlr_result_t archive_read(archive_t *archive, member_t *member, uint64_t most, buffer_t *content);

/* The member's name for a message. */
const char *member_label(apr_pool_t *pool, const member_t *member);

#endif
