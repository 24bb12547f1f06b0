/* The items of a repository. An item is a name of the history under one host, in one folder. */
#ifndef MLR_INDEX_PROVIDER_ITEMS_H
#define MLR_INDEX_PROVIDER_ITEMS_H

#include "index/provider/provider.h"
#include "oai/names.h"

typedef struct {
    oai_identifier_t identifier;
    const char *scope; /* the folder of the repository, or of the set that was asked for */
    int64_t revision;
} item_t;

/* The items that have or had a format, and come after a revision and a name. */
typedef struct {
    const char *scope;
    unsigned format;
    int64_t revision;
    const char *name;
    int64_t last_revision;
} item_range_t;

/* Call it before any of the others. */
void items_prepare(index_t *db);

/* In the order of their revisions, and then of their names. An item lives in `pool`. */
sqlite3_stmt *items_query(index_t *db, const item_range_t *range);
item_t item_of_row(apr_pool_t *pool, sqlite3_stmt *row, const item_range_t *range);
int64_t items_count(index_t *db, const item_range_t *range);

/* Sets the item's revision, and returns the formats that it has or had: none if it is unknown. */
unsigned item_find(index_t *db, item_t *item);

/* The formats that the items of a folder have or had. */
unsigned items_formats(index_t *db, const char *folder);

/* The record that an item stands for now. */
typedef struct {
    int64_t id; /* 0 if the item is deleted */
    unsigned formats;
    const char *title;
    const char *address; /* NULL if it is alone in its file */
    int64_t file;
    const char *path;
    const char *folder; /* for a deleted item, the last subfolder that held it, or NULL */
    const char *base;
    int64_t settings;
    bool is_download;
} item_record_t;

/* An item that has no record in the format any more is deleted in it. */
item_record_t item_record(apr_pool_t *pool, index_t *db, const item_t *item, unsigned format);

#endif
