/* The names that a record takes under its URL. */
#include "record/record.h"

#include "util/pool.h"

const char *record_fragment(const record_t *record, const char *name)
{
    apr_pool_t *pool = record->pool;
    if (record->ordinal <= 1) {
        return pool_strcat(pool, record->url, "#", name, NULL);
    }
    return pool_strcat(pool, record->url, "#", name, "-", pool_number(pool, record->ordinal), NULL);
}

bool record_claim_name(const record_t *record, const char *iri)
{
    if (!record->used_names || apr_hash_get(record->used_names, iri, APR_HASH_KEY_STRING)) {
        return false;
    }
    const char *copy = pool_strdup(apr_hash_pool_get(record->used_names), iri);
    apr_hash_set(record->used_names, copy, APR_HASH_KEY_STRING, copy);
    return true;
}
