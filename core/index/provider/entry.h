/* Writes one item of a repository, if the client may have it. */
#ifndef MLR_INDEX_PROVIDER_ENTRY_H
#define MLR_INDEX_PROVIDER_ENTRY_H

#include "index/provider/items.h"

/* Asks the gate, unless that file was the last. `provider->file` is then that file. */
mlr_access_t entry_access(provider_t *provider, int64_t file, const char *path);

/* Whether the client may know of the record. If a stranger may not fetch it either, the answer
 * fails, since a harvester could never learn that it had missed one. */
bool entry_is_served(provider_t *provider, const item_record_t *record);

/* Adds the header, or the whole record if the verb is for that. False if it is not served. */
bool entry_add(provider_t *provider, const item_t *item, const oai_format_t *format);

#endif
