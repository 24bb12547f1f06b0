/* The user's text reaches FTS5's expression only through words_add(), which lets no quote or other
 * mark through, and only between quotes. It reaches the SQL only as the numbers of keys. So it is
 * never syntax. */
#include "index/search/match.h"

#include "index/store/keys.h"
#include "index/store/names.h"
#include "index/store/schema.h"
#include "index/store/words.h"
#include "util/pool.h"
#include "util/text.h"

enum { MOST_BYTES = 1024, MOST_WORDS = 32, MOST_FILTERS = 32 };

typedef struct {
    buffer_t expression;
    apr_hash_t *conditions; /* those that it has, since an equal one would only add to the cost */
    size_t words;
} builder_t;

/* The length of the white space character at `at`, or 0. */
static size_t space_length(const char *at, const char *end)
{
    uint32_t character;
    const size_t length = utf8_decode(at, end, &character);
    if (length > 0 && (is_space(*at) || is_unicode_space(character))) {
        return length;
    }
    return 0;
}

static size_t count_words(const char *at, const char *end)
{
    size_t count = 0;
    bool is_in_word = false;
    while (at < end) {
        const size_t space = space_length(at, end);
        if (space == 0 && !is_in_word) {
            count++;
        }
        is_in_word = space == 0;
        at += is_in_word ? 1 : space;
    }
    return count;
}

static bool is_new(const builder_t *builder, const char *condition)
{
    const bool is_known = apr_hash_get(builder->conditions, condition, APR_HASH_KEY_STRING);
    apr_hash_set(builder->conditions, condition, APR_HASH_KEY_STRING, condition);
    return !is_known;
}

/* A word with marks inside, such as "l'eau", is a phrase too. One of marks alone is passed over. */
static void add_phrase(builder_t *builder, const char *start, const char *end, bool is_prefix)
{
    apr_pool_t *pool = builder->expression.pool;
    buffer_t words = buffer_make(pool);
    words_add(&words, start, (size_t)(end - start));
    if (words.length == 0) {
        return;
    }
    const char *phrase =
        pool_strcat(pool, "\"", buffer_text(&words), is_prefix ? "\"*" : "\"", NULL);
    if (is_new(builder, phrase)) {
        buffer_add_part(&builder->expression, " AND ", phrase);
    }
    builder->words += count_words(start, end);
}

/* A quote that nothing closes is a mark like any other. */
static const char *closing_quote(const char *at)
{
    if (*at != '"') {
        return NULL;
    }
    return strchr(at + 1, '"');
}

static void add_words(builder_t *builder, const char *at, const char *end)
{
    while (at < end) {
        const char *stop = closing_quote(at);
        if (stop) {
            add_phrase(builder, at + 1, stop, stop[-1] == '*' || stop[1] == '*');
            at = stop + 1;
        } else if (space_length(at, end) > 0) {
            at += space_length(at, end);
        } else {
            stop = at + 1;
            while (stop < end && space_length(stop, end) == 0 && !closing_quote(stop)) {
                stop++;
            }
            add_phrase(builder, at, stop, stop[-1] == '*');
            at = stop;
        }
    }
}

static void add_typed_words(index_t *db, builder_t *builder, const char *text)
{
    const size_t length = strlen(text);
    if (length > MOST_BYTES) {
        database_fail(db, MLR_INDEX_LONG_QUERY, "the query is longer than 1,024 bytes");
        return;
    }
    add_words(builder, text, text + length);
    const size_t typed = count_words(text, text + length);
    if (typed > MOST_WORDS || builder->words > MOST_WORDS) {
        database_fail(db, MLR_INDEX_LONG_QUERY, "the query has more than 32 words");
    } else if (typed > 0 && builder->expression.length == 0) {
        /* Marks alone are not indexed, and an empty phrase matches nothing. */
        buffer_add_text(&builder->expression, "\"\"");
    }
}

static void add_key(buffer_t *keys, int64_t key)
{
    buffer_add_part(keys, ", ", pool_printf(keys->pool, "%" APR_INT64_T_FMT, key));
}

static buffer_t keys_of_iri(index_t *db, unsigned kind, const char *iri)
{
    buffer_t keys = buffer_make(db->pool);
    const text_list_t forms = stored_forms(db, iri);
    FOR_EACH (const char, form, &forms) {
        add_key(&keys, key_of_text(kind, form));
    }
    return keys;
}

/* The full-text index finds the candidates if there are words, and else the first key does. Each
 * candidate is then looked up under the other keys. */
static void add_condition(builder_t *builder, buffer_t *sql, const char *table, buffer_t keys)
{
    const char *list = keys.length > 0 ? buffer_text(&keys) : "";
    const bool is_first = apr_hash_count(builder->conditions) == 0;
    if (!is_new(builder, list)) {
        return;
    }
    buffer_add_text(sql,
                    is_first ? " AND id IN (SELECT record FROM " : " AND EXISTS (SELECT 1 FROM ");
    buffer_add_text(sql, pool_strcat(sql->pool, table, " WHERE key IN (", list,
                                     is_first ? "))" : ") AND record = id)", NULL));
}

static void add_conditions(index_t *db, builder_t *builder, buffer_t *sql, const char *folder,
                           const mlr_query_t *query)
{
    if (query->about) {
        add_condition(builder, sql, "mentions", keys_of_iri(db, KEY_MENTION, query->about));
    }
    FOR_EACH (const mlr_filter_t, filter, &query->filters) {
        buffer_t keys = keys_of_iri(db, filter->facet, filter->value);
        add_key(&keys, key_of_label(db->pool, filter->facet, filter->value));
        add_condition(builder, sql, "facets", keys);
    }
    if (*folder) {
        buffer_t keys = buffer_make(db->pool);
        add_key(&keys, key_of_text(KEY_FOLDER, folder));
        add_condition(builder, sql, "facets", keys);
    }
}

match_t match_of(index_t *db, const char *folder, const mlr_query_t *query)
{
    builder_t builder = {.expression = buffer_make(db->pool),
                         .conditions = apr_hash_make(db->pool)};
    if (query->words) {
        add_typed_words(db, &builder, query->words);
    }
    buffer_t sql = buffer_make(db->pool);
    if (builder.expression.length > 0) {
        buffer_add_text(&sql, "FROM words CROSS JOIN records ON id = words.rowid"
                              " WHERE words MATCH ?1 AND " IS_FINDABLE);
    } else {
        buffer_add_text(&sql, "FROM records WHERE " IS_FINDABLE);
    }
    if (query->filters.count > MOST_FILTERS) {
        database_fail(db, MLR_INDEX_LONG_QUERY, "the query has more than 32 filters");
    } else {
        add_conditions(db, &builder, &sql, folder, query);
    }
    if (builder.expression.overflowed || sql.overflowed) {
        database_fail(db, MLR_INDEX_UNUSABLE, "out of memory");
    }
    return (match_t){buffer_text(&sql), buffer_text(&builder.expression)};
}
