/* Writes one item of a repository, if the client may have it. */
#ifndef MLR_INDEX_PROVIDER_ENTRY_H
#define MLR_INDEX_PROVIDER_ENTRY_H

#include "index/provider/items.h"

/* An item in one format, and what the gate has said of its file. */
typedef struct {
    item_t item;
    const oai_format_t *format;
    item_record_t record;
    mlr_access_t access;
    const char *url;  /* of the file; this and the next are only for oai_dc */
    int64_t settings; /* the digest of those that it has now */
} entry_t;

/* Asks the gate, unless that file was the last. `provider->file` is then that file. */
mlr_access_t entry_access(provider_t *provider, int64_t file, const char *path);

/* An entry lives in `pool`. It has to be checked before the last two functions are given it. */
entry_t *entry_find(apr_pool_t *pool, index_t *db, item_t item, const oai_format_t *format);
void entry_check(apr_pool_t *pool, provider_t *provider, entry_t *entry);

/* Whether the client may know of it. If a stranger may not fetch it either, the answer fails, since
 * a harvester could never learn that it had missed one. */
bool entry_is_served(provider_t *provider, const entry_t *entry);

/* Adds the header, or the whole record if the verb is for that. False if it is not served. */
bool entry_add(provider_t *provider, entry_t *entry);

#endif
