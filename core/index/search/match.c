/* A filter's text reaches the SQL only as the numbers of keys, so it is never syntax. */
#include "index/search/match.h"

#include "index/search/comparisons.h"
#include "index/store/keys.h"
#include "index/store/names.h"
#include "index/store/schema.h"
#include "util/pool.h"
#include "util/text.h"

typedef struct {
    index_t *db;
    buffer_t sql;
    bool has_candidates;
} builder_t;

static const char *with_key(apr_pool_t *pool, const char *keys, int64_t key)
{
    return text_join(pool, keys, ", ", pool_printf(pool, "%" APR_INT64_T_FMT, key));
}

static const char *keys_of_iri(index_t *db, unsigned kind, const char *iri)
{
    const char *keys = NULL;
    const text_list_t iris = stored_iris_of(db, iri);
    FOR_EACH (const char, stored, &iris) {
        keys = with_key(db->pool, keys, key_of_text(kind, stored));
    }
    return keys ? keys : "";
}

static const char *keys_of_filter(index_t *db, const char *folder, const mlr_filter_t *filter)
{
    apr_pool_t *pool = db->pool;
    const char *value = filter->value;
    if (filter->facet == MLR_FACET_COLLECTION) {
        const char *slash = *text_after_last(value, "/") ? "/" : "";
        return with_key(pool, NULL,
                        key_of_text(KEY_FOLDER, pool_strcat(pool, folder, value, slash, NULL)));
    }
    const char *keys = keys_of_iri(db, filter->facet, value);
    return with_key(pool, *keys ? keys : NULL, key_of_label(pool, filter->facet, value));
}

/* The full-text index finds the candidates if there are words, and else the first key does. Each
 * candidate is then looked up under the other keys. */
static void add_keys(builder_t *builder, const char *keys)
{
    const bool probes = builder->has_candidates;
    buffer_add_text(&builder->sql,
                    pool_strcat(builder->db->pool,
                                probes ? " AND EXISTS (SELECT 1" : " AND id IN (SELECT record",
                                " FROM keys WHERE key IN (", keys,
                                probes ? ") AND record = id)" : "))", NULL));
    builder->has_candidates = true;
}

/* Returns the first bad one, or NULL. */
static const mlr_filter_t *add_filters(builder_t *builder, const char *folder,
                                       const mlr_query_t *query)
{
    FOR_EACH (const mlr_filter_t, filter, &query->filters) {
        if (filter->facet < MLR_FACET_COUNT) {
            add_keys(builder, keys_of_filter(builder->db, folder, filter));
            continue;
        }
        const char *condition = comparison_condition(builder->db, filter);
        if (!condition) {
            return filter;
        }
        buffer_add_part(&builder->sql, " AND ", condition);
    }
    return NULL;
}

match_t match_of(index_t *db, const char *folder, const mlr_query_t *query, expressions_t words)
{
    builder_t builder = {db, buffer_make(db->pool), .has_candidates = words.finds != NULL};
    match_t match = {.words = words};
    if (words.finds) {
        buffer_add_text(&builder.sql, "FROM words CROSS JOIN records ON id = words.rowid"
                                      " WHERE words MATCH ?1 AND " IS_FINDABLE);
    } else {
        buffer_add_text(&builder.sql, "FROM records WHERE " IS_FINDABLE);
    }
    if (query->about) {
        add_keys(&builder, keys_of_iri(db, KEY_MENTION, query->about));
    }
    if (query->filters.count > MLR_MOST_QUERY_WORDS) {
        database_fail(db, MLR_INDEX_BAD_QUERY, "the query has more than 32 filters");
    } else if (database_is_ok(db)) {
        match.bad_filter = add_filters(&builder, folder, query);
    }
    if (*folder) {
        add_keys(&builder, with_key(db->pool, NULL, key_of_text(KEY_FOLDER, folder)));
    }
    if (builder.sql.overflowed) {
        database_fail(db, MLR_INDEX_UNUSABLE, "out of memory");
    }
    match.has_only_words = words.finds && !query->about && query->filters.count == 0 && !*folder;
    match.from_where = buffer_text(&builder.sql);
    return match;
}
