/* The summary gives the words and the facets, so that they are alike for all kinds. The graphs of
 * all offered profiles give the mentions, since a client may ask for any of them. */
#include "index/refresh/searchable.h"

#include "catalog/hit.h"
#include "index/store/keys.h"
#include "index/store/names.h"
#include "index/store/schema.h"
#include "options/options.h"
#include "record/kind.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/age.h"
#include "value/date_span.h"
#include "value/reuse.h"

enum { MOST_MENTIONS = 5000, OLDEST = 2 * AGES_IN_A_NUMBER - 1 };

typedef struct {
    apr_pool_t *pool;
    searchable_t found;
    apr_hash_t *keys;
    size_t mentions;
} builder_t;

/* Returns whether the key is new. */
static bool add_key(builder_t *builder, int64_t key)
{
    if (apr_hash_get(builder->keys, &key, sizeof key)) {
        return false;
    }
    const int64_t *copy = pool_memdup(builder->pool, &key, sizeof key);
    apr_hash_set(builder->keys, copy, sizeof key, copy);
    LIST_ADD(builder->pool, &builder->found.keys, copy);
    return true;
}

static void add_mention(builder_t *builder, const char *iri)
{
    if (iri && builder->mentions == MOST_MENTIONS) {
        builder->found.is_cut = true;
    } else if (iri) {
        builder->mentions += add_key(builder, key_of_text(KEY_MENTION, stored_iri(iri)));
    }
}

static void mention_term(builder_t *builder, const rdf_term_t *term)
{
    if (term->kind == RDF_IRI && term->id == NO_TERM) {
        add_mention(builder, term->text);
    }
}

/* A profile may refuse the record, and then there is no graph. */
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

static void add_facet_key(builder_t *builder, unsigned facet, int64_t key, bool is_listed)
{
    if (add_key(builder, key)) {
        key_pack(&builder->found.facets, (facet_key_t){key, facet, is_listed});
    }
}

static void add_folders(builder_t *builder, const char *path)
{
    unsigned facet = MLR_FACET_COLLECTION;
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        const int64_t key = key_of_bytes(KEY_FOLDER, path, (size_t)(slash + 1 - path));
        add_facet_key(builder, facet++, key, true);
    }
}

/* `name` is the value's IRI or one of its labels. */
static int64_t key_of_name(const builder_t *builder, const mlr_value_t *value, const char *name)
{
    if (name == value->iri) {
        return key_of_text(value->facet, stored_iri(name));
    }
    return key_of_label(builder->pool, value->facet, name);
}

/* A value is listed under its filter, and also found by its IRI and by any label. */
static void add_values(builder_t *builder, const mlr_hit_t *hit)
{
    FOR_EACH (const mlr_value_t, value, &hit->values) {
        add_facet_key(builder, value->facet, key_of_name(builder, value, value->filter), true);
    }
    FOR_EACH (const mlr_value_t, value, &hit->values) {
        add_mention(builder, value->iri);
        if (value->iri) {
            add_key(builder, key_of_name(builder, value, value->iri));
        }
        FOR_EACH (const mlr_label_t, label, &value->labels) {
            if (label->text != value->filter) {
                add_facet_key(builder, value->facet, key_of_name(builder, value, label->text),
                              false);
            }
        }
    }
}

static void add_ages(builder_t *builder, const char *text)
{
    const age_range_t range = age_range_parse(builder->pool, text);
    if (!age_range_names_ages(range)) {
        return;
    }
    const int most = range.most == AGE_OPEN || range.most > OLDEST ? OLDEST : range.most;
    for (int age = range.least == AGE_OPEN ? 0 : range.least; age <= most; age++) {
        builder->found.ages[age / AGES_IN_A_NUMBER] |= (uint64_t)1 << age % AGES_IN_A_NUMBER;
    }
}

/* Several licences may each cover a part, so only what all the known ones allow is certain. */
static unsigned reuse_of(apr_pool_t *pool, const mlr_hit_t *hit)
{
    unsigned reuse = 0;
    FOR_EACH (const mlr_value_t, value, &hit->values) {
        if (value->facet == MLR_FACET_LICENSE) {
            const char *license = value->iri ? value->iri : value->filter;
            const unsigned terms = reuse_of_license(pool, license).terms;
            reuse = reuse && terms ? reuse & terms : reuse | terms;
        }
    }
    return reuse & (REUSE_SHARE | REUSE_ADAPT | REUSE_COMMERCIAL);
}

static void add_summary(builder_t *builder, const record_t *record, const summary_t *summary)
{
    searchable_t *found = &builder->found;
    const mlr_hit_t *hit = hit_of_summary(builder->pool, summary, MOST_FACET_VALUES);
    found->words = record_words_of(record, summary, hit);
    found->title = hit->titles.count > 0 ? hit->titles.items[0]->text : NULL;
    found->sort_title =
        summary->sort_title && *summary->sort_title ? summary->sort_title : found->title;
    const char *language = record->settings->dataset[DATASET_LANGUAGE];
    found->sort_language = language ? language : found->words.title_language;
    const date_span_t span = date_span_read(builder->pool, hit->date);
    found->date = span.start.lexical ? span.start.lexical : span.end.lexical;
    found->has_license = summary->licenses.count > 0;
    found->has_location = summary->links.count > 0;
    FOR_EACH (const value_t, ages, &summary->ages) {
        add_ages(builder, ages->text);
    }
    found->minutes = hit->minutes;
    found->reuse = reuse_of(builder->pool, hit);
    found->is_cut |= found->words.is_cut || hit->values.count == MOST_FACET_VALUES;
    add_values(builder, hit);
}

searchable_t searchable_of(const record_t *record, const mlr_options_t *options,
                           const mlr_profile_t *profile, const rdf_graph_t *graph, const char *path)
{
    apr_pool_t *pool = record->pool;
    builder_t builder = {.pool = pool, .keys = apr_hash_make(pool)};
    builder.found.facets = buffer_make(pool);
    add_folders(&builder, path);
    add_mention(&builder, record->resource);
    add_summary(&builder, record, record_summary(record));
    add_mentions(&builder, graph);
    FOR_EACH (const mlr_profile_t, other, &options->profiles) {
        if (other != profile && record->kind->has_profile(other)) {
            add_mentions(&builder, record_graph_without_notes(record, other));
        }
    }
    return builder.found;
}
