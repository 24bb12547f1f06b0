/* The summary gives the words and the facets, so that they are alike for all kinds. The graphs of
 * all offered profiles give the mentions, since a client may ask for any of them. */
#include "index/refresh/searchable.h"

#include "catalog/hit.h"
#include "index/store/keys.h"
#include "index/store/names.h"
#include "index/store/words.h"
#include "options/options.h"
#include "record/kind.h"
#include "util/pool.h"
#include "util/text.h"

enum { MOST_MENTIONS = 5000, ROOM_FOR_WORDS = 64 * 1024, LONGEST_SORT_TITLE = 256 };

typedef struct {
    apr_pool_t *pool;
    searchable_t found;
    apr_hash_t *mentioned;
} builder_t;

/* The start of a text, up to a whole character. */
static size_t length_within(const char *text, size_t most)
{
    size_t length = strnlen(text, most);
    while (length > 0 && utf8_is_continuation(text[length])) {
        length--;
    }
    return length;
}

/* The pilcrow is a word that no query has, so a phrase does not run from one text to the next. */
static void add_words(builder_t *builder, buffer_t *column, const char *text)
{
    const size_t room = column->length < ROOM_FOR_WORDS ? ROOM_FOR_WORDS - column->length : 0;
    const size_t length = length_within(text, room);
    builder->found.is_cut |= text[length] != '\0';
    if (length > 0 && column->length > 0) {
        buffer_add_text(column, " ¶");
    }
    words_add(column, text, length);
}

static void add_all_words(builder_t *builder, buffer_t *column, const value_list_t *values)
{
    FOR_EACH (const value_t, value, values) {
        add_words(builder, column, value->text);
    }
}

static void add_mention(builder_t *builder, const char *iri)
{
    const int64_t key = iri ? key_of_text(KEY_MENTION, stored_iri(iri)) : 0;
    if (!iri || apr_hash_get(builder->mentioned, &key, sizeof key)) {
        return;
    }
    if (builder->found.mentions.count == MOST_MENTIONS) {
        builder->found.is_cut = true;
        return;
    }
    const int64_t *copy = pool_memdup(builder->pool, &key, sizeof key);
    apr_hash_set(builder->mentioned, copy, sizeof key, copy);
    LIST_ADD(builder->pool, &builder->found.mentions, copy);
}

static void mention_term(builder_t *builder, const rdf_term_t *term)
{
    if (term->kind == RDF_IRI && term->id == NO_TERM) {
        add_mention(builder, term->text);
    }
}

/* A profile may have no form for the record, and then there is no graph. */
static void add_mentions(builder_t *builder, const rdf_graph_t *graph)
{
    for (size_t i = 0; graph && i < graph->subjects.count; i++) {
        mention_term(builder, graph->subjects.items[i]);
        FOR_EACH_PROPERTY (property, graph->subjects.items[i]) {
            FOR_EACH_ARC (arc, property) {
                mention_term(builder, arc->object);
            }
        }
    }
}

static void add_key(builder_t *builder, unsigned facet, int64_t key, bool is_listed)
{
    const facet_key_t row = {key, facet, is_listed};
    LIST_ADD(builder->pool, &builder->found.facets, pool_memdup(builder->pool, &row, sizeof row));
}

/* A value is found by its IRI and by any label, and `fr-CA` by `fr` too. */
static void add_value(builder_t *builder, const mlr_value_t *value)
{
    apr_pool_t *pool = builder->pool;
    const mlr_facet_t facet = value->facet;
    if (value->iri) {
        add_key(builder, facet, key_of_text(facet, stored_iri(value->iri)), true);
        add_mention(builder, value->iri);
    }
    FOR_EACH (const mlr_label_t, label, &value->labels) {
        const bool is_listed = !value->iri && label == value->labels.items[0];
        add_key(builder, facet, key_of_label(pool, facet, label->text), is_listed);
        if (facet == MLR_FACET_LANGUAGE && strchr(label->text, '-')) {
            const char *language = pool_strmemdup(pool, label->text, strcspn(label->text, "-"));
            add_key(builder, facet, key_of_label(pool, facet, language), false);
        }
        if (facet == MLR_FACET_SUBJECT || facet == MLR_FACET_AGENT) {
            add_words(builder, &builder->found.keywords, label->text);
        }
    }
}

static void add_title(builder_t *builder, const mlr_label_t *title)
{
    buffer_t folded = buffer_make(builder->pool);
    words_add(&folded, title->text, strlen(title->text));
    builder->found.title = title->text;
    if (folded.length > 0) {
        const char *words = buffer_text(&folded);
        builder->found.sort_title =
            pool_strmemdup(builder->pool, words, length_within(words, LONGEST_SORT_TITLE));
    }
}

static void add_summary(builder_t *builder, const summary_t *summary)
{
    searchable_t *found = &builder->found;
    const mlr_hit_t *hit = hit_of_summary(builder->pool, summary, MOST_FACET_VALUES);
    if (hit->titles.count > 0) {
        add_title(builder, hit->titles.items[0]);
    }
    found->date = hit->date;
    found->has_license = summary->licenses.count > 0;
    found->has_location = summary->links.count > 0;
    found->is_cut |= hit->values.count == MOST_FACET_VALUES;
    FOR_EACH (const mlr_value_t, value, &hit->values) {
        add_value(builder, value);
    }
    add_all_words(builder, &found->titles, &summary->titles);
    add_all_words(builder, &found->titles, &summary->other_titles);
    add_all_words(builder, &found->keywords, &summary->coverages);
    add_all_words(builder, &found->texts, &summary->descriptions);
    add_all_words(builder, &found->texts, &summary->item_titles);
}

searchable_t searchable_of(const record_t *record, const mlr_options_t *options,
                           const mlr_profile_t *profile, const rdf_graph_t *graph, const char *path)
{
    apr_pool_t *pool = record->pool;
    builder_t builder = {.pool = pool, .mentioned = apr_hash_make(pool)};
    builder.found.titles = builder.found.keywords = builder.found.texts = buffer_make(pool);
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        add_key(&builder, KEY_FOLDER, key_of_bytes(KEY_FOLDER, path, (size_t)(slash + 1 - path)),
                false);
    }
    add_mention(&builder, record->resource);
    add_summary(&builder, record_summary(record));
    add_mentions(&builder, graph);
    FOR_EACH (const mlr_profile_t, other, &options->profiles) {
        if (other != profile && record->kind->has_profile(other)) {
            add_mentions(&builder, record_graph_without_notes(record, other));
        }
    }
    return builder.found;
}
