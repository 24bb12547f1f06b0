/* Hashes keys with XXH3, whose results are the same in every release and on every machine. */
#include "index/keys.h"

#include <xxhash.h>

#include "index/search/words.h"
#include "value/language.h"

index_key_t key_of_bytes(unsigned kind, const char *bytes, size_t length)
{
    return (XXH3_64bits(bytes, length) << 4) | kind;
}

index_key_t key_of_text(unsigned kind, const char *text)
{
    return key_of_bytes(kind, text, strlen(text));
}

index_key_t key_of_label(apr_pool_t *pool, mlr_facet_t facet, const char *label)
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

index_key_t key_of_value(apr_pool_t *pool, const mlr_value_t *value)
{
    if (value->iri) {
        return key_of_text(value->facet, value->iri);
    }
    return key_of_label(pool, value->facet, value->labels.items[0]->text);
}

void key_add_word(buffer_t *out, index_key_t key)
{
    buffer_add_text(out, " §");
    for (int shift = 60; shift >= 0; shift -= 5) {
        buffer_add_char(out, "0123456789abcdefghijklmnopqrstuv"[(key >> shift) & 31]);
    }
}

void key_pack(buffer_t *out, index_key_t key)
{
    for (int shift = 56; shift >= 0; shift -= 8) {
        buffer_add_char(out, (char)(key >> shift));
    }
}

index_key_t key_unpack(const unsigned char *bytes)
{
    index_key_t key = 0;
    for (int i = 0; i < KEY_BYTES; i++) {
        key = (key << 8) | bytes[i];
    }
    return key;
}
