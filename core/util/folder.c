/* Reads folders with APR, sorts their entries, and resumes a walk from a path. */
#include "util/folder.h"

#include <apr_file_info.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"

static int compare_names(const void *a, const void *b)
{
    const folder_entry_t *first = *(const folder_entry_t *const *)a;
    const folder_entry_t *second = *(const folder_entry_t *const *)b;
    return strcmp(first->name, second->name);
}

/* NULL for what is neither a file, a folder nor a link. */
static const folder_entry_t *make_entry(apr_pool_t *pool, const apr_finfo_t *info)
{
    folder_kind_t kind = FOLDER_FILE;
    if (!(info->valid & APR_FINFO_TYPE)) {
        /* It cannot be examined. Whoever tries to open it learns why, and can say so. */
    } else if (info->filetype == APR_DIR) {
        kind = FOLDER_FOLDER;
    } else if (info->filetype == APR_LNK) {
        kind = FOLDER_LINK;
    } else if (info->filetype != APR_REG) {
        return NULL;
    }
    const size_t size = strlen(info->name) + 1;
    folder_entry_t *entry = pool_alloc(pool, sizeof *entry + size);
    entry->kind = kind;
    memcpy(entry->name, info->name, size);
    return entry;
}

static apr_status_t read_entries(apr_pool_t *pool, apr_dir_t *handle, const char *first_name,
                                 folder_t *folder)
{
    for (;;) {
        apr_finfo_t info;
        const apr_status_t status = apr_dir_read(&info, APR_FINFO_NAME | APR_FINFO_TYPE, handle);
        /* This is how APR reports the end of a folder. */
        if (APR_STATUS_IS_ENOENT(status)) {
            return APR_SUCCESS;
        }
        if (status != APR_SUCCESS && status != APR_INCOMPLETE) {
            return status;
        }
        if (info.name[0] != '.' && strcmp(info.name, first_name) >= 0) {
            LIST_ADD(pool, &folder->entries, make_entry(pool, &info));
        }
    }
}

apr_status_t folder_read(apr_pool_t *pool, const char *path, const char *after, folder_t *folder)
{
    *folder = (folder_t){.after = after};
    const char *first_name = "";
    if (after) {
        first_name = pool_strmemdup(pool, after, strcspn(after, "/"));
    }

    /* The handle is closed at once, so that a deep walk holds no descriptors. */
    apr_pool_t *handle_pool = NULL;
    apr_pool_create(&handle_pool, pool);
    apr_dir_t *handle = NULL;
    apr_status_t status = apr_dir_open(&handle, path, handle_pool);
    if (status == APR_SUCCESS) {
        status = read_entries(pool, handle, first_name, folder);
    }
    apr_pool_destroy(handle_pool);

    LIST_SORT(&folder->entries, compare_names);
    return status;
}

bool folder_starts_at_entry(const folder_t *folder)
{
    if (!folder->after) {
        return true;
    }
    const folder_entry_t *first = LIST_FIRST(&folder->entries);
    return first && strcmp(first->name, folder->after) == 0;
}

/* The rest of `path` if it leads into the subfolder `name`, and else NULL. */
static const char *path_below(const char *path, const char *name)
{
    const size_t length = strlen(name);
    if (path && strncmp(path, name, length) == 0 && path[length] == '/') {
        return path + length + 1;
    }
    return NULL;
}

bool folder_walk(apr_pool_t *pool, const folder_t *folder, folder_handler_t *visit, void *baton)
{
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, pool);
    bool continues = true;
    FOR_EACH (const folder_entry_t, entry, &folder->entries) {
        if (text_equals(entry->name, folder->after)) {
            continue;
        }
        continues = visit(baton, entry, path_below(folder->after, entry->name), scratch);
        if (!continues) {
            break;
        }
        apr_pool_clear(scratch);
    }
    apr_pool_destroy(scratch);
    return continues;
}

static char *read_whole(apr_pool_t *pool, int file, off_t most, size_t *length)
{
    struct stat facts;
    if (fstat(file, &facts) != 0) {
        return NULL;
    }
    if (!S_ISREG(facts.st_mode) || facts.st_size > most) {
        errno = EINVAL;
        return NULL;
    }
    char *text = pool_alloc(pool, (size_t)facts.st_size + 1);
    const ssize_t count = read(file, text, (size_t)facts.st_size);
    if (count < 0) {
        return NULL;
    }
    *length = (size_t)count;
    text[count] = '\0';
    return text;
}

char *folder_read_file(apr_pool_t *pool, int folder, const char *name, off_t most, size_t *length)
{
    const int file = openat(folder, name, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (file < 0) {
        return NULL;
    }
    /* A budget must not stop the reading while the file is open. */
    budget_defer_stop();
    char *text = read_whole(pool, file, most, length);
    close(file);
    budget_allow_stop();
    return text;
}
