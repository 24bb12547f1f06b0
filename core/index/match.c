/* The user's text reaches the expression only through words_add(), which lets no quote or other
 * mark through, and only between quotes. So it is never FTS5's syntax. */
#include "index/match.h"

#include "index/keys.h"
#include "index/search/words.h"
#include "util/text.h"

typedef struct {
    buffer_t expression;
    size_t phrases;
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

static void add_condition(builder_t *builder, const char *opening)
{
    if (builder->expression.length > 0) {
        buffer_add_text(&builder->expression, " AND ");
    }
    buffer_add_text(&builder->expression, opening);
}

/* A word with marks inside, such as "l'eau", is a phrase too. One of marks alone is passed over. */
static void add_phrase(builder_t *builder, const char *start, const char *end, bool is_prefix)
{
    buffer_t words = buffer_make(builder->expression.pool);
    words_add(&words, start, (size_t)(end - start));
    if (words.length > 0) {
        add_condition(builder, "\"");
        buffer_add(&builder->expression, words.data, words.length);
        buffer_add_text(&builder->expression, is_prefix ? "\"*" : "\"");
        builder->phrases++;
        builder->words += count_words(start, end);
    }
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
    if (length > INDEX_MOST_QUERY_BYTES) {
        database_fail(db, MLR_INDEX_LONG_QUERY, "the query is longer than 1,024 bytes");
        return;
    }
    add_words(builder, text, text + length);
    const size_t typed = count_words(text, text + length);
    if (typed > INDEX_MOST_WORDS || builder->words > INDEX_MOST_WORDS) {
        database_fail(db, MLR_INDEX_LONG_QUERY, "the query has more than 32 words");
    } else if (typed > 0 && builder->phrases == 0) {
        /* Marks alone are not indexed, and an empty phrase matches nothing. */
        add_condition(builder, "\"\"");
    }
}

static void add_key(builder_t *builder, index_key_t key)
{
    add_condition(builder, "");
    key_add_word(&builder->expression, key);
}

/* An IRI under the server's origin is held whole if a record wrote it, and else as its path. */
static void add_iri_keys(buffer_t *expression, unsigned kind, const char *iri, const char *origin)
{
    key_add_word(expression, key_of_text(kind, iri));
    if (origin && strncmp(iri, origin, strlen(origin)) == 0 && iri[strlen(origin)] == '/') {
        buffer_add_text(expression, " OR");
        key_add_word(expression, key_of_text(kind, iri + strlen(origin)));
    }
}

static void add_filter(builder_t *builder, const mlr_filter_t *filter, const char *origin)
{
    buffer_t *expression = &builder->expression;
    add_condition(builder, "(");
    add_iri_keys(expression, filter->facet, filter->value, origin);
    buffer_add_text(expression, " OR");
    key_add_word(expression, key_of_label(expression->pool, filter->facet, filter->value));
    buffer_add_char(expression, ')');
}

match_t match_of(index_t *db, const index_query_t *query)
{
    builder_t builder = {.expression = buffer_make(db->pool)};
    if (query->words) {
        add_typed_words(db, &builder, query->words);
    }
    if (query->filters.count > INDEX_MOST_FILTERS) {
        database_fail(db, MLR_INDEX_LONG_QUERY, "the query has more than 32 filters");
        return (match_t){0};
    }
    FOR_EACH (const mlr_filter_t, filter, &query->filters) {
        if (filter->value && *filter->value) {
            add_filter(&builder, filter, query->origin);
        }
    }
    if (query->about) {
        add_condition(&builder, "(");
        add_iri_keys(&builder.expression, KEY_MENTION, query->about, query->origin);
        buffer_add_char(&builder.expression, ')');
    }
    const char *folder = folder_prefix(db->pool, query->folder);
    if (*folder) {
        add_key(&builder, key_of_text(KEY_FOLDER, folder));
    }
    if (builder.expression.overflowed) {
        database_fail(db, MLR_INDEX_UNUSABLE, "out of memory");
    }
    return (match_t){buffer_text(&builder.expression), builder.phrases};
}
