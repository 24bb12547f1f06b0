/* Keeps concepts in one hash table for each kind of key. */
#include "vocabulary/thesaurus.h"

#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/unicode.h"

/* The value in the tables: the entries that share a key. */
typedef struct holder {
    thesaurus_entry_t *entry;
    struct holder *next;
} holder_t;

thesaurus_t *thesaurus_new(apr_pool_t *pool)
{
    thesaurus_t *thesaurus = pool_calloc(pool, sizeof *thesaurus);
    thesaurus->pool = pool;
    for (int kind = 0; kind < THESAURUS_KEYS; kind++) {
        thesaurus->entries[kind] = apr_hash_make(pool);
    }
    return thesaurus;
}

static holder_t *first_holder(const thesaurus_t *thesaurus, thesaurus_key_t kind, const char *key)
{
    if (!key) {
        return NULL;
    }
    return apr_hash_get(thesaurus->entries[kind], key, APR_HASH_KEY_STRING);
}

void thesaurus_add_key(thesaurus_t *thesaurus, thesaurus_entry_t *entry, thesaurus_key_t kind,
                       const char *key)
{
    holder_t *first = first_holder(thesaurus, kind, key);
    if (!key || (first && first->entry == entry)) {
        return;
    }
    holder_t *holder = pool_alloc(thesaurus->pool, sizeof *holder);
    *holder = (holder_t){.entry = entry, .next = first};
    /* A table keeps the key that it has, and an entry has its own copy of its IRI. */
    if (!first && kind != BY_IRI) {
        key = pool_strdup(thesaurus->pool, key);
    }
    apr_hash_set(thesaurus->entries[kind], key, APR_HASH_KEY_STRING, holder);
}

thesaurus_entry_t *thesaurus_entry(thesaurus_t *thesaurus, const char *iri)
{
    const holder_t *holder = first_holder(thesaurus, BY_IRI, iri);
    if (holder) {
        return holder->entry;
    }
    thesaurus_entry_t *entry = pool_calloc(thesaurus->pool, sizeof *entry);
    entry->iri = pool_strdup(thesaurus->pool, iri);
    thesaurus_add_key(thesaurus, entry, BY_IRI, entry->iri);
    return entry;
}

void thesaurus_add_preferred_label(thesaurus_t *thesaurus, thesaurus_entry_t *entry,
                                   const char *text, const char *language)
{
    thesaurus_label_t **end = &entry->preferred_labels;
    while (*end) {
        end = &(*end)->next;
    }
    *end = pool_calloc(thesaurus->pool, sizeof **end);
    (*end)->text = pool_strdup(thesaurus->pool, text);
    (*end)->language = pool_strdup(thesaurus->pool, language);
}

static bool is_ignored(uint32_t c)
{
    return c == '-' || c == '_' || c == '\'' || c == 0x2019 || is_unicode_space(c);
}

const char *thesaurus_label_key(apr_pool_t *pool, const char *text)
{
    const char *at = unicode_fold(pool, text);
    if (!at) {
        return NULL;
    }
    const char *end = at + strlen(at);
    buffer_t key = buffer_make(pool);
    bool follows_gap = false;
    while (at < end) {
        uint32_t character = 0;
        const size_t length = utf8_decode(at, end, &character);
        if (length == 0) {
            break;
        }
        if (!is_ignored(character)) {
            /* "Grade 1-2" is not "Grade 12". */
            if (follows_gap && is_digit(*at) && key.length && is_digit(key.data[key.length - 1])) {
                buffer_add_char(&key, ' ');
            }
            buffer_add(&key, at, length);
        }
        follows_gap = is_ignored(character);
        at += length;
    }
    return buffer_text(&key);
}

void thesaurus_match_add(thesaurus_match_t *match, const char *iri)
{
    if (!match->iri) {
        match->iri = iri;
    } else if (iri && !text_equals(match->iri, iri)) {
        match->is_ambiguous = true;
    }
}

void thesaurus_find(const thesaurus_t *thesaurus, thesaurus_key_t kind, const char *key,
                    thesaurus_match_t *match)
{
    const holder_t *holder = first_holder(thesaurus, kind, key);
    for (; holder && !match->is_ambiguous; holder = holder->next) {
        if (!holder->entry->is_excluded) {
            thesaurus_match_add(match, holder->entry->iri);
        }
    }
}

const thesaurus_label_t *thesaurus_preferred_labels(const thesaurus_t *thesaurus, const char *iri)
{
    const holder_t *holder = first_holder(thesaurus, BY_IRI, iri);
    if (!holder) {
        return NULL;
    }
    return holder->entry->preferred_labels;
}
