#include "util/folder.h"

#include <apr_file_info.h>
#include <stdlib.h>
#include <string.h>

#include "util/pool.h"

static int compare_names(const void *a, const void *b)
{
    return strcmp((*(const folder_entry_t *const *)a)->name,
                  (*(const folder_entry_t *const *)b)->name);
}

static folder_entry_t *entry_of(apr_pool_t *pool, const apr_finfo_t *found)
{
    const apr_filetype_e type = found->valid & APR_FINFO_TYPE ? found->filetype : APR_UNKFILE;
    if (type != APR_REG && type != APR_DIR && type != APR_LNK) {
        return NULL;
    }
    const size_t size = strlen(found->name) + 1;
    folder_entry_t *entry = pool_alloc(pool, sizeof *entry + size);
    entry->kind = type == APR_REG ? FOLDER_FILE : type == APR_DIR ? FOLDER_FOLDER : FOLDER_LINK;
    memcpy(entry->name, found->name, size);
    return entry;
}

static apr_status_t read_entries(apr_pool_t *pool, apr_dir_t *folder, const char *least,
                                 list_t *entries)
{
    for (;;) {
        apr_finfo_t found;
        const apr_status_t status = apr_dir_read(&found, APR_FINFO_NAME | APR_FINFO_TYPE, folder);
        if (status != APR_SUCCESS && status != APR_INCOMPLETE) {
            return APR_STATUS_IS_ENOENT(status) ? APR_SUCCESS : status;
        }
        if (found.name[0] != '.' && strcmp(found.name, least) >= 0) {
            list_add(pool, entries, entry_of(pool, &found));
        }
    }
}

apr_status_t folder_list(apr_pool_t *pool, const char *path, const char *least, list_t *entries)
{
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, pool);
    apr_dir_t *folder = NULL;
    *entries = (list_t){0};
    apr_status_t status = apr_dir_open(&folder, path, scratch);
    if (status == APR_SUCCESS) {
        status = read_entries(pool, folder, least, entries);
    }
    apr_pool_destroy(scratch);
    if (entries->count > 1) {
        qsort(entries->items, entries->count, sizeof *entries->items, compare_names);
    }
    return status;
}
