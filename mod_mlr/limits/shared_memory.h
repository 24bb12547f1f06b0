/* Memory that all of httpd's children share, those from before a restart included. */
#ifndef MOD_MLR_SHARED_MEMORY_H
#define MOD_MLR_SHARED_MEMORY_H

#include "config/module.h"

/* For a post_config hook. The first call with a key gives zeros, and each later one the same
 * memory, so a new layout needs a new key. NULL if there is none, which has then been logged. */
void *shared_memory_get(server_rec *server, const char *key, size_t size);

#endif
