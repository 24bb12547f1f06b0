/* Hashes with XXH3, whose results are the same in every release and on every machine. */
#include "index/store/keys.h"

#include <xxhash.h>

#include "index/store/words.h"
#include "value/language.h"

int64_t key_of_bytes(unsigned kind, const char *bytes, size_t length)
{
    return (int64_t)XXH3_64bits_withSeed(bytes, length, kind);
}

int64_t key_of_text(unsigned kind, const char *text)
{
    return key_of_bytes(kind, text, strlen(text));
}

int64_t key_of_label(apr_pool_t *pool, mlr_facet_t facet, const char *label)
{
    if (facet == MLR_FACET_LANGUAGE) {
        const char *code = language_shortest(pool, label);
        if (code) {
            label = code;
        }
    }
    buffer_t folded = buffer_make(pool);
    words_add_with_marks(&folded, label, strlen(label));
    return key_of_bytes(facet, folded.data, folded.length);
}
