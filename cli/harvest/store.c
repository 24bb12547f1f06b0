/* A file is written under one temporary name and then renamed. The lock makes that name ours, and
 * as a dot file the site does not list it. */
#include "store.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "oai/harvest_state.h"
#include "util/folder.h"

#define TEMPORARY HARVEST_STATE_FILE ".new"

/* Above what the largest record can grow to, with its header escaped and its provenance. */
enum { LARGEST_FILE = 256 * 1024 * 1024 };

bool store_open(store_t *store, const char *path)
{
    *store = (store_t){.folder = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC)};
    if (store->folder < 0 || flock(store->folder, LOCK_EX | LOCK_NB) != 0) {
        return false;
    }
    unlinkat(store->folder, TEMPORARY, 0); /* what a killed run left */
    return true;
}

const char *store_read(const store_t *store, const char *name, size_t *length, apr_pool_t *pool)
{
    const char *text = folder_read_file(pool, store->folder, name, LARGEST_FILE, length);
    errno = errno == ELOOP ? EINVAL : errno;
    return text;
}

static bool replace(const store_t *store, const char *name, const char *text, mode_t mode,
                    bool must_last)
{
    const int folder = store->folder;
    const int file = openat(folder, TEMPORARY, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (file < 0) {
        return false;
    }
    const bool is_written = dprintf(file, "%s", text) >= 0 && (!must_last || fsync(file) == 0);
    if (close(file) == 0 && is_written && renameat(folder, TEMPORARY, folder, name) == 0) {
        return true;
    }
    const int cause = errno;
    unlinkat(folder, TEMPORARY, 0);
    errno = cause;
    return false;
}

bool store_write(store_t *store, const char *name, const char *text)
{
    store->has_changed = true;
    return replace(store, name, text, DEFFILEMODE, false);
}

/* One syncfs() costs far less than an fsync() for each record. */
bool store_commit(store_t *store, const char *name, const char *text, mode_t mode)
{
    if (store->has_changed && syncfs(store->folder) != 0) {
        return false;
    }
    store->has_changed = false;
    return replace(store, name, text, mode, true);
}

bool store_remove(store_t *store, const char *name)
{
    if (unlinkat(store->folder, name, 0) != 0) {
        return errno == ENOENT;
    }
    store->has_changed = true;
    return true;
}

bool store_each_name(const store_t *store, void (*visit)(void *, const char *, apr_pool_t *),
                     void *baton, apr_pool_t *pool)
{
    const int copy = openat(store->folder, ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    DIR *folder = copy < 0 ? NULL : fdopendir(copy);
    if (!folder) {
        return false;
    }
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, pool);
    errno = 0;
    for (const struct dirent *entry; (entry = readdir(folder)); errno = 0) {
        visit(baton, entry->d_name, scratch);
        apr_pool_clear(scratch);
    }
    const int cause = errno;
    apr_pool_destroy(scratch);
    closedir(folder);
    errno = cause;
    return cause == 0;
}
