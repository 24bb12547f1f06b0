/* The keys under which facet values, folders and mentioned IRIs are found. A key is a hash of 64
 * bits, which takes a fraction of the room of its text, and tells nothing of it. */
#ifndef MLR_INDEX_STORE_KEYS_H
#define MLR_INDEX_STORE_KEYS_H

#include "mlr_index.h"

/* A key's kind is a facet, or one of these. The numbers are part of the file's format. */
enum { KEY_FOLDER = 100, KEY_MENTION = 101 };

int64_t key_of_bytes(unsigned kind, const char *bytes, size_t length);
int64_t key_of_text(unsigned kind, const char *text);

/* The same for all spellings of the label, whatever their case and accents. */
int64_t key_of_label(apr_pool_t *pool, mlr_facet_t facet, const char *label);

#endif
