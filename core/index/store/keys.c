/* Hashes with XXH3, whose results are the same in every release and on every machine. */
#include "index/store/keys.h"

#include <xxhash.h>

#include "util/text.h"
#include "util/words.h"
#include "value/language.h"
#include "value/name_order.h"

enum { IS_LISTED = 0x80 };

int64_t key_of_bytes(unsigned kind, const char *bytes, size_t length)
{
    return (int64_t)XXH3_64bits_withSeed(bytes, length, kind);
}

int64_t key_of_text(unsigned kind, const char *text)
{
    return key_of_bytes(kind, text, strlen(text));
}

/* These tell "C++" from "C#", and "< 5" from "> 5". */
static void add_telling_marks(buffer_t *folded, const char *at, const char *end)
{
    for (; at < end; at++) {
        if (*at != ' ' && strchr("+#<>=%", *at)) {
            buffer_add_char(folded, *at);
        }
    }
}

int64_t key_of_label(apr_pool_t *pool, mlr_facet_t facet, const char *label)
{
    if (facet == MLR_FACET_LANGUAGE) {
        const char *code = language_shortest(pool, label);
        label = code ? code : label;
    } else if (facet == MLR_FACET_AGENT) {
        label = name_in_direct_order(pool, label);
    }
    buffer_t folded = buffer_make(pool);
    words_t word = words_in(label, strlen(label));
    const char *gap = label;
    for (; words_next(&word); gap = word.stop) {
        add_telling_marks(&folded, gap, word.start);
        buffer_add(&folded, word.folded, word.length);
        /* "Still image" is also written "StillImage". */
        buffer_add_text(&folded, facet == MLR_FACET_TYPE && word.has_forms ? "" : " ");
    }
    if (folded.length == 0) {
        return key_of_text(facet, label);
    }
    add_telling_marks(&folded, gap, word.end);
    return key_of_bytes(facet, folded.data, folded.length);
}

void key_pack(buffer_t *out, facet_key_t key)
{
    XXH64_canonical_t bytes;
    XXH64_canonicalFromHash(&bytes, (uint64_t)key.key);
    if (key.facet < IS_LISTED) {
        buffer_add_char(out, (char)(key.facet | (key.is_listed ? IS_LISTED : 0)));
        buffer_add(out, (const char *)bytes.digest, sizeof bytes.digest);
    }
}

facet_key_t key_unpack(const unsigned char *bytes)
{
    XXH64_canonical_t key;
    memcpy(key.digest, bytes + 1, sizeof key.digest);
    return (facet_key_t){(int64_t)XXH64_hashFromCanonical(&key), bytes[0] % IS_LISTED,
                         bytes[0] >= IS_LISTED};
}
