/* The keys under which facet values, folders and mentioned IRIs are found. A key is a hash of 64
 * bits, which takes a fraction of the room of its text, and tells nothing of it. */
#ifndef MLR_INDEX_STORE_KEYS_H
#define MLR_INDEX_STORE_KEYS_H

#include "mlr_index.h"
#include "util/buffer.h"

/* A key's kind is a facet, or one of these. The numbers are part of the file's format. */
enum { KEY_FOLDER = 100, KEY_MENTION = 101 };

int64_t key_of_bytes(unsigned kind, const char *bytes, size_t length);
int64_t key_of_text(unsigned kind, const char *text);

/* The same for all spellings of the label, whatever their case, accents and punctuation, and for
 * "MOREAU, Philippe" as for "Philippe Moreau". */
int64_t key_of_label(apr_pool_t *pool, mlr_facet_t facet, const char *label);

/* A record's row holds the keys that facets count, each in so many bytes. */
enum { PACKED_KEY_SIZE = 9 };

typedef struct {
    int64_t key;
    unsigned facet; /* for a folder, MLR_FACET_COLLECTION plus the number of folders above it */
    bool is_listed; /* it makes a row of the facet; the others only find the record */
} facet_key_t;

void key_pack(buffer_t *out, facet_key_t key);
facet_key_t key_unpack(const unsigned char *bytes);

#endif
