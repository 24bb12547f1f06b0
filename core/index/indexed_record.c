/* The summary gives the words and the facets, so that they are alike for all kinds. The graphs of
 * all offered profiles give the digest and the mentions, since a client may ask for any of them. */
#include "index/indexed_record.h"

#include <xxhash.h>

#include "index/index_reader.h"
#include "options/options.h"
#include "record/kind.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/date.h"
#include "value/language.h"

enum { LONGEST_DESCRIPTION_LINE = 300 };

typedef struct {
    apr_pool_t *pool;
    index_record_t row;
    apr_hash_t *seen; /* mentions, and keys that start with a space for all else */
} builder_t;

static bool is_new(const builder_t *builder, const char *key)
{
    if (apr_hash_get(builder->seen, key, APR_HASH_KEY_STRING)) {
        return false;
    }
    apr_hash_set(builder->seen, key, APR_HASH_KEY_STRING, key);
    return true;
}

static bool is_new_pair(const builder_t *builder, const char *kind, const char *first,
                        const char *second)
{
    return is_new(builder, pool_strcat(builder->pool, " ", kind, "\n", first ? first : "", "\n",
                                       second, NULL));
}

static void add_mention(builder_t *builder, const char *iri)
{
    if (iri && is_new(builder, iri)) {
        LIST_ADD(builder->pool, &builder->row.mentions, stored_iri(iri));
    }
}

static void mention_term(builder_t *builder, const rdf_term_t *term)
{
    if (term->kind == RDF_IRI && term->id == NO_TERM) {
        add_mention(builder, term->text);
    }
}

static void add_graph(builder_t *builder, const rdf_graph_t *graph)
{
    XXH64_canonical_t digest;
    XXH64_canonicalFromHash(&digest, graph->digest);
    builder->row.digest = XXH3_64bits_withSeed(&digest, sizeof digest, builder->row.digest);
    FOR_EACH (const rdf_term_t, subject, &graph->subjects) {
        mention_term(builder, subject);
        FOR_EACH_PROPERTY (property, subject) {
            FOR_EACH_ARC (arc, property) {
                mention_term(builder, arc->object);
            }
        }
    }
}

static void add_label(apr_pool_t *pool, mlr_label_list_t *labels, const char *text,
                      const char *language)
{
    if (text) {
        const mlr_label_t label = {text, language_shortest(pool, language)};
        LIST_ADD(pool, labels, pool_memdup(pool, &label, sizeof label));
    }
}

static void add_labels(apr_pool_t *pool, mlr_label_list_t *labels, const value_list_t *values)
{
    FOR_EACH (const value_t, value, values) {
        add_label(pool, labels, value->text, value->language);
    }
}

static void add_value(builder_t *builder, mlr_value_t value)
{
    const mlr_label_t *label = LIST_FIRST(&value.labels);
    if (!label && !value.iri) {
        return;
    }
    if (!is_new_pair(builder, mlr_facet_names[value.facet], value.iri, label ? label->text : "")) {
        return;
    }
    value.iri = stored_iri(value.iri);
    LIST_ADD(builder->pool, &builder->row.values, pool_memdup(builder->pool, &value, sizeof value));
    if (value.facet == MLR_FACET_SUBJECT || value.facet == MLR_FACET_AGENT) {
        FOR_EACH (const mlr_label_t, each, &value.labels) {
            LIST_ADD(builder->pool, &builder->row.keywords, each->text);
        }
    }
}

static void add_concepts(builder_t *builder, mlr_facet_t facet, const concept_list_t *concepts)
{
    FOR_EACH (const concept_t, concept, concepts) {
        mlr_value_t value = {.facet = facet, .iri = concept->iri};
        add_labels(builder->pool, &value.labels, &concept->labels);
        if (value.labels.count == 0) {
            add_label(builder->pool, &value.labels, value_string(concept->code), NULL);
        }
        add_value(builder, value);
    }
}

static void add_keywords(builder_t *builder, const summary_t *summary)
{
    FOR_EACH (const value_t, keyword, &summary->keywords) {
        mlr_value_t value = {.facet = MLR_FACET_SUBJECT};
        if (keyword->is_iri) {
            value.iri = keyword->text;
        } else {
            add_label(builder->pool, &value.labels, keyword->text, keyword->language);
        }
        add_value(builder, value);
    }
    FOR_EACH (const value_t, coverage, &summary->coverages) {
        LIST_ADD(builder->pool, &builder->row.keywords, coverage->text);
    }
}

static void add_languages(builder_t *builder, const value_list_t *languages)
{
    FOR_EACH (const value_t, language, languages) {
        const char *code = language_shortest(builder->pool, language->text);
        mlr_value_t value = {.facet = MLR_FACET_LANGUAGE};
        add_label(builder->pool, &value.labels, code ? code : language->text, NULL);
        add_value(builder, value);
    }
}

static void add_credit(builder_t *builder, const summary_credit_t *credit)
{
    apr_pool_t *pool = builder->pool;
    const agent_t *agent = credit->agent;
    mlr_person_t person = {value_string(agent->name), credit->role, stored_iri(agent->iri)};
    if (!person.role) {
        person.role = value_string(credit->written_role);
    }
    if (person.name && is_new_pair(builder, "person", person.role, person.name)) {
        LIST_ADD(pool, &builder->row.people, pool_memdup(pool, &person, sizeof person));
    }
    mlr_value_t value = {.facet = MLR_FACET_AGENT, .iri = agent->iri};
    add_label(pool, &value.labels, person.name, NULL);
    add_value(builder, value);
}

static void add_descriptions(builder_t *builder, const value_list_t *descriptions)
{
    apr_pool_t *pool = builder->pool;
    FOR_EACH (const value_t, description, descriptions) {
        LIST_ADD(pool, &builder->row.texts, description->text);
        if (is_new_pair(builder, "description", description->language, "")) {
            add_label(pool, &builder->row.descriptions,
                      text_excerpt(pool, description->text, LONGEST_DESCRIPTION_LINE),
                      description->language);
        }
    }
}

static void take_first_date(builder_t *builder, const value_list_t *dates)
{
    FOR_EACH (const value_t, date, dates) {
        if (!builder->row.date) {
            builder->row.date = date_parse(builder->pool, date->text).lexical;
        }
    }
}

static void add_summary(builder_t *builder, const summary_t *summary)
{
    add_labels(builder->pool, &builder->row.titles, &summary->titles);
    add_labels(builder->pool, &builder->row.titles, &summary->other_titles);
    add_descriptions(builder, &summary->descriptions);
    take_first_date(builder, &summary->publication_dates);
    take_first_date(builder, &summary->creation_dates);

    /* The index keeps only so many values, so the facets that have few come first. */
    add_concepts(builder, MLR_FACET_TYPE, &summary->types);
    add_languages(builder, &summary->languages);
    add_concepts(builder, MLR_FACET_LICENSE, &summary->licenses);
    add_concepts(builder, MLR_FACET_LEVEL, &summary->levels);
    add_concepts(builder, MLR_FACET_SUBJECT, &summary->subjects);
    add_keywords(builder, summary);
    FOR_EACH (const summary_credit_t, credit, &summary->credits) {
        add_credit(builder, credit);
    }
    builder->row.has_license = summary->licenses.count > 0;
    builder->row.has_location = summary->links.count > 0;
}

index_record_t indexed_summary(apr_pool_t *pool, const summary_t *summary)
{
    builder_t builder = {.pool = pool, .seen = apr_hash_make(pool)};
    add_summary(&builder, summary);
    return builder.row;
}

index_record_t indexed_record(const render_item_t *item, const mlr_options_t *options,
                              size_t position)
{
    const record_t *record = item->record;
    builder_t builder = {
        .pool = record->pool,
        .row = {.position = position, .is_tombstone = !record->kind},
        .seen = apr_hash_make(record->pool),
    };
    LIST_ADD(builder.pool, &builder.row.graphs, stored_iri(record->name));
    add_graph(&builder, item->graph);
    if (!record->kind) {
        return builder.row;
    }
    FOR_EACH (const mlr_profile_t, profile, &options->profiles) {
        if (profile != item->profile && record->kind->has_profile(profile)) {
            /* A profile may have no form for this record. */
            const rdf_graph_t *graph = record_graph_without_notes(record, profile);
            if (graph) {
                add_graph(&builder, graph);
            }
        }
    }
    builder.row.resource = stored_iri(record->resource);
    add_summary(&builder, record_summary(record));
    return builder.row;
}
