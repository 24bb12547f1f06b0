/* Makes a hit from a summary, so that it is alike for all kinds of record. */
#include "catalog/hit.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/date.h"
#include "value/language.h"

enum { MOST_LABELS = 16, MOST_PEOPLE = 20 };
enum { LONGEST_TEXT = 300, LONGEST_IRI = 2000, ROOM_FOR_VALUES = 64 * 1024 };

typedef struct {
    apr_pool_t *pool;
    mlr_hit_t hit;
    size_t most_values;
    size_t size_of_values;
    apr_hash_t *seen;
} builder_t;

/* Either text may be NULL. */
static bool is_new(const builder_t *builder, const char *kind, const char *first,
                   const char *second)
{
    const char *key =
        pool_strcat(builder->pool, kind, "\n", first ? first : "", "\n", second, NULL);
    const bool is_known = apr_hash_get(builder->seen, key, APR_HASH_KEY_STRING);
    apr_hash_set(builder->seen, key, APR_HASH_KEY_STRING, key);
    return !is_known;
}

/* Part of an IRI would be another IRI, so one that is too long is left out. */
static const char *whole_iri(const char *iri)
{
    return iri && strlen(iri) <= LONGEST_IRI ? iri : NULL;
}

static void add_label(apr_pool_t *pool, mlr_label_list_t *labels, const char *text,
                      const char *language)
{
    const mlr_label_t label = {text_excerpt(pool, text, LONGEST_TEXT),
                               language_shortest(pool, language)};
    if (label.text && labels->count < MOST_LABELS) {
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
    const char *label = value.labels.count > 0 ? value.labels.items[0]->text : NULL;
    value.iri = whole_iri(value.iri);
    value.filter = value.iri ? value.iri : label;
    if (!value.filter || builder->hit.values.count == builder->most_values ||
        builder->size_of_values > ROOM_FOR_VALUES ||
        !is_new(builder, mlr_facet_names[value.facet], value.iri, label)) {
        return;
    }
    builder->size_of_values += strlen(value.filter);
    LIST_ADD(builder->pool, &builder->hit.values, pool_memdup(builder->pool, &value, sizeof value));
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

static void add_keywords(builder_t *builder, const value_list_t *keywords)
{
    FOR_EACH (const value_t, keyword, keywords) {
        mlr_value_t value = {.facet = MLR_FACET_SUBJECT};
        if (keyword->is_iri) {
            value.iri = keyword->text;
        } else {
            add_label(builder->pool, &value.labels, keyword->text, keyword->language);
        }
        add_value(builder, value);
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
    const char *role = credit->role ? credit->role : value_string(credit->written_role);
    const mlr_person_t person = {
        .name = text_excerpt(pool, value_string(credit->agent->name), LONGEST_TEXT),
        .role = text_excerpt(pool, role, LONGEST_TEXT),
        .iri = whole_iri(credit->agent->iri),
    };
    if (person.name && builder->hit.people.count < MOST_PEOPLE &&
        is_new(builder, "person", person.role, person.name)) {
        LIST_ADD(pool, &builder->hit.people, pool_memdup(pool, &person, sizeof person));
    }
    mlr_value_t value = {.facet = MLR_FACET_AGENT, .iri = person.iri};
    add_label(pool, &value.labels, person.name, NULL);
    add_value(builder, value);
}

static void take_first_date(builder_t *builder, const value_list_t *dates)
{
    FOR_EACH (const value_t, date, dates) {
        if (!builder->hit.date) {
            builder->hit.date = date_parse(builder->pool, date->text).lexical;
        }
    }
}

const mlr_hit_t *hit_of_summary(apr_pool_t *pool, const summary_t *summary, size_t most_values)
{
    builder_t builder = {.pool = pool, .most_values = most_values, .seen = apr_hash_make(pool)};
    add_labels(pool, &builder.hit.titles, &summary->titles);
    add_labels(pool, &builder.hit.titles, &summary->other_titles);
    FOR_EACH (const value_t, description, &summary->descriptions) {
        if (is_new(&builder, "description", description->language, NULL)) {
            add_label(pool, &builder.hit.descriptions, description->text, description->language);
        }
    }
    take_first_date(&builder, &summary->publication_dates);
    take_first_date(&builder, &summary->creation_dates);

    /* Only so many values are kept, so the facets that have few come first. */
    add_concepts(&builder, MLR_FACET_TYPE, &summary->types);
    add_languages(&builder, &summary->languages);
    add_concepts(&builder, MLR_FACET_LICENSE, &summary->licenses);
    add_concepts(&builder, MLR_FACET_LEVEL, &summary->levels);
    add_concepts(&builder, MLR_FACET_SUBJECT, &summary->subjects);
    add_keywords(&builder, &summary->keywords);
    FOR_EACH (const summary_credit_t, credit, &summary->credits) {
        add_credit(&builder, credit);
    }
    return pool_memdup(pool, &builder.hit, sizeof builder.hit);
}

static mlr_label_list_t copy_labels(apr_pool_t *pool, const mlr_label_list_t *labels)
{
    mlr_label_list_t copies = {0};
    FOR_EACH (const mlr_label_t, label, labels) {
        const mlr_label_t copy = {pool_strdup(pool, label->text),
                                  pool_strdup(pool, label->language)};
        LIST_ADD(pool, &copies, pool_memdup(pool, &copy, sizeof copy));
    }
    return copies;
}

static const mlr_value_t *copy_value(apr_pool_t *pool, const mlr_value_t *value)
{
    const mlr_value_t copy = {
        .facet = value->facet,
        .iri = pool_strdup(pool, value->iri),
        .labels = copy_labels(pool, &value->labels),
        .filter = pool_strdup(pool, value->filter),
    };
    return pool_memdup(pool, &copy, sizeof copy);
}

mlr_hit_t *hit_copy(apr_pool_t *pool, const mlr_hit_t *hit)
{
    mlr_hit_t copy = {
        .date = pool_strdup(pool, hit->date),
        .titles = copy_labels(pool, &hit->titles),
        .descriptions = copy_labels(pool, &hit->descriptions),
    };
    FOR_EACH (const mlr_person_t, each, &hit->people) {
        const mlr_person_t person = {pool_strdup(pool, each->name), pool_strdup(pool, each->role),
                                     pool_strdup(pool, each->iri)};
        LIST_ADD(pool, &copy.people, pool_memdup(pool, &person, sizeof person));
    }
    FOR_EACH (const mlr_value_t, value, &hit->values) {
        LIST_ADD(pool, &copy.values, copy_value(pool, value));
    }
    return pool_memdup(pool, &copy, sizeof copy);
}
