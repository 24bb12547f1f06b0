/* A temporary file of what the report lists, so that long lists cost no memory. */
#ifndef MLR_CLI_SPOOL_H
#define MLR_CLI_SPOOL_H

#include <apr_pools.h>
#include <stdbool.h>
#include <stdio.h>

enum { SPOOL_TEXTS = 3 };

typedef struct {
    unsigned char sections; /* a bit for each section of the report that lists it */
    const char *place;
    const char *text;     /* or NULL */
    const char *resource; /* or NULL */
} spool_entry_t;

typedef struct {
    FILE *file;
    off_t length;
    char *texts[SPOOL_TEXTS]; /* of the entry that was read last */
    size_t capacities[SPOOL_TEXTS];
} spool_t;

/* The file goes with the pool. NULL, with errno set, if there can be none. */
spool_t *spool_open(apr_pool_t *pool);

/* Returns the entry's offset. All entries are added before any is read. */
off_t spool_add(spool_t *spool, const spool_entry_t *entry);

void spool_seek(spool_t *spool, off_t offset);

/* The next entry, which is valid until the next call. False at the end. */
bool spool_read(spool_t *spool, spool_entry_t *entry);

/* Whether anything was lost, as on a full disk. */
bool spool_has_failed(spool_t *spool);

#endif
