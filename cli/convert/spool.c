/* Stores each entry as a byte and three texts that end with NUL. */
#include "spool.h"

#include <apr_file_io.h>
#include <apr_strings.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static apr_status_t close_spool(void *baton)
{
    spool_t *spool = baton;
    fclose(spool->file);
    for (int i = 0; i < SPOOL_TEXTS; i++) {
        free(spool->texts[i]);
    }
    return APR_SUCCESS;
}

spool_t *spool_open(apr_pool_t *pool)
{
    const char *folder = NULL;
    if (apr_temp_dir_get(&folder, pool) != APR_SUCCESS) {
        return NULL;
    }
    char *path = apr_pstrcat(pool, folder, "/mlr-report-XXXXXX", NULL);
    const int descriptor = mkstemp(path);
    if (descriptor < 0) {
        return NULL;
    }
    unlink(path);
    spool_t *spool = apr_palloc(pool, sizeof *spool);
    *spool = (spool_t){.file = fdopen(descriptor, "w+")};
    if (!spool->file) {
        close(descriptor);
        return NULL;
    }
    apr_pool_cleanup_register(pool, spool, close_spool, apr_pool_cleanup_null);
    return spool;
}

off_t spool_add(spool_t *spool, const spool_entry_t *entry)
{
    const off_t offset = spool->length;
    const char *const texts[SPOOL_TEXTS] = {entry->place, entry->text, entry->resource};
    putc(entry->sections, spool->file);
    spool->length++;
    for (int i = 0; i < SPOOL_TEXTS; i++) {
        if (texts[i]) {
            fputs(texts[i], spool->file);
            spool->length += (off_t)strlen(texts[i]);
        }
        putc('\0', spool->file);
        spool->length++;
    }
    return offset;
}

void spool_seek(spool_t *spool, off_t offset)
{
    fseeko(spool->file, offset, SEEK_SET);
}

bool spool_read(spool_t *spool, spool_entry_t *entry)
{
    const int sections = getc(spool->file);
    const char *texts[SPOOL_TEXTS] = {NULL};
    for (int i = 0; i < SPOOL_TEXTS; i++) {
        const ssize_t length = getdelim(&spool->texts[i], &spool->capacities[i], '\0', spool->file);
        if (length <= 0) {
            return false;
        }
        if (length > 1) {
            texts[i] = spool->texts[i];
        }
    }
    *entry = (spool_entry_t){(unsigned char)sections, texts[0], texts[1], texts[2]};
    return true;
}

bool spool_has_failed(spool_t *spool)
{
    return fflush(spool->file) != 0 || ferror(spool->file);
}
