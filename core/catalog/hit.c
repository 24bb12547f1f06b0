/* Makes a hit from a summary, so that it is alike for all kinds of record. */
#include "catalog/hit.h"

#include "site/wording/types.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/date_span.h"
#include "value/duration.h"
#include "value/language.h"
#include "value/language_names.h"
#include "value/placeholder.h"
#include "value/reuse.h"

enum { MOST_LABELS = 16, MOST_PEOPLE = 20, LONGEST_ABBREVIATION = 4 };
enum { LONGEST_TEXT = 300, LONGEST_LABEL = 900, LONGEST_IRI = 2000, ROOM_FOR_VALUES = 64 * 1024 };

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

static void add_cut_label(apr_pool_t *pool, mlr_label_list_t *labels, mlr_label_t label,
                          size_t most)
{
    label = (mlr_label_t){text_excerpt(pool, label.text, most),
                          language_shortest(pool, label.language)};
    if (label.text && labels->count < MOST_LABELS) {
        LIST_ADD(pool, labels, pool_memdup(pool, &label, sizeof label));
    }
}

static void add_text(apr_pool_t *pool, mlr_label_list_t *labels, const value_t *text)
{
    add_cut_label(pool, labels, (mlr_label_t){text->text, text->language}, LONGEST_TEXT);
}

/* Library catalogs close a heading with a mark. The stop of "U.S." or "Inc." stays. */
static const char *without_closing_mark(apr_pool_t *pool, const char *text)
{
    const char *word = text_after_last(text, " ");
    const size_t length = strlen(word);
    if (length == 0 || !strchr(".,;:", word[length - 1]) ||
        (word[length - 1] == '.' &&
         (length <= LONGEST_ABBREVIATION || strcspn(word, ".") < length - 1))) {
        return text;
    }
    return pool_strmemdup(pool, text, strlen(text) - 1);
}

/* The label of a facet's value. The text may be NULL. */
static void add_label(apr_pool_t *pool, mlr_value_t *value, const char *text, const char *language)
{
    /* Names were checked when they were read, and `na` is a language. */
    const bool is_checked = value->facet == MLR_FACET_AGENT || value->facet == MLR_FACET_LANGUAGE;
    if (text && (is_checked || !is_placeholder(text))) {
        const mlr_label_t label = {without_closing_mark(pool, text), language};
        add_cut_label(pool, &value->labels, label, LONGEST_LABEL);
    }
}

/* What all values that are one row of their facet have in common. NULL for an empty value. */
static const char *filter_of(apr_pool_t *pool, const mlr_value_t *value, const char *label)
{
    const char *common = NULL;
    if (value->facet == MLR_FACET_AGENT) {
        common = label;
    } else if (value->facet == MLR_FACET_LANGUAGE && label && language_tag_is_valid(label)) {
        common = strchr(label, '-') ? pool_strmemdup(pool, label, strcspn(label, "-")) : label;
    } else if (value->facet == MLR_FACET_LICENSE) {
        common = reuse_of_license(pool, value->iri ? value->iri : label).family;
    } else if (value->facet == MLR_FACET_TYPE) {
        common = type_standard(label ? label : value->iri);
    }
    if (common) {
        return common;
    }
    return value->iri ? value->iri : label;
}

static void add_value(builder_t *builder, mlr_value_t value)
{
    const char *label = value.labels.count > 0 ? value.labels.items[0]->text : NULL;
    value.iri = whole_iri(value.iri);
    if ((!label && !value.iri) || builder->hit.values.count == builder->most_values ||
        builder->size_of_values > ROOM_FOR_VALUES ||
        !is_new(builder, mlr_facet_names[value.facet], value.iri, label)) {
        return;
    }
    value.filter = filter_of(builder->pool, &value, label);
    builder->size_of_values += strlen(value.iri ? value.iri : value.filter);
    LIST_ADD(builder->pool, &builder->hit.values, pool_memdup(builder->pool, &value, sizeof value));
}

const mlr_value_t *value_as_row(apr_pool_t *pool, const mlr_value_t *value)
{
    if ((value->facet != MLR_FACET_LANGUAGE && value->facet != MLR_FACET_LICENSE) ||
        text_equals(value->filter, value->iri)) {
        return value;
    }
    mlr_value_t row = {.facet = value->facet, .filter = value->filter};
    const mlr_label_t label = {.text = value->filter};
    LIST_ADD(pool, &row.labels, pool_memdup(pool, &label, sizeof label));
    return pool_memdup(pool, &row, sizeof row);
}

static void add_concepts(builder_t *builder, mlr_facet_t facet, const concept_list_t *concepts)
{
    FOR_EACH (const concept_t, concept, concepts) {
        mlr_value_t value = {.facet = facet, .iri = concept->iri};
        FOR_EACH (const value_t, label, &concept->labels) {
            add_label(builder->pool, &value, label->text, label->language);
        }
        if (value.labels.count == 0) {
            add_label(builder->pool, &value, value_string(concept->code), NULL);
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
            add_label(builder->pool, &value, keyword->text, keyword->language);
        }
        add_value(builder, value);
    }
}

static void add_languages(builder_t *builder, const value_list_t *languages)
{
    FOR_EACH (const value_t, language, languages) {
        const char *code = language_shortest(builder->pool, language->text);
        code = code ? code : language_named(builder->pool, language->text);
        mlr_value_t value = {.facet = MLR_FACET_LANGUAGE};
        add_label(builder->pool, &value, code ? code : language->text, NULL);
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
    add_label(pool, &value, person.name, NULL);
    add_value(builder, value);
}

static void take_first_date(builder_t *builder, const summary_t *summary,
                            summary_occasion_t occasion)
{
    FOR_EACH (const summary_date_t, date, &summary->dates) {
        if (builder->hit.date || date->occasion != occasion) {
            continue;
        }
        const date_span_t span = date_span_read(builder->pool, date->value->text);
        if (span.start.lexical || span.end.lexical) {
            builder->hit.date = text_excerpt(builder->pool, date->value->text, LONGEST_TEXT);
        }
    }
}

/* Of several times, each is for another use, and so the shortest will do. */
static void take_shortest_time(builder_t *builder, const value_list_t *times)
{
    mlr_hit_t *hit = &builder->hit;
    FOR_EACH (const value_t, time, times) {
        const char *duration = duration_parse(builder->pool, time->text);
        const size_t minutes = duration_in_minutes(duration);
        if (minutes > 0 && (!hit->duration || minutes < hit->minutes)) {
            hit->duration = text_excerpt(builder->pool, duration, LONGEST_TEXT);
            hit->minutes = minutes;
        }
    }
}

mlr_hit_t *hit_of_summary(apr_pool_t *pool, const summary_t *summary, size_t most_values)
{
    builder_t builder = {.pool = pool, .most_values = most_values, .seen = apr_hash_make(pool)};
    FOR_EACH (const value_t, title, &summary->titles) {
        add_text(pool, &builder.hit.titles, title);
    }
    FOR_EACH (const value_t, ages, &summary->ages) {
        add_text(pool, &builder.hit.ages, ages);
    }
    FOR_EACH (const value_t, description, &summary->descriptions) {
        if (is_new(&builder, "description", description->language, NULL)) {
            add_text(pool, &builder.hit.descriptions, description);
        }
    }
    take_first_date(&builder, summary, OCCASION_PUBLICATION);
    take_first_date(&builder, summary, OCCASION_CREATION);
    take_first_date(&builder, summary, OCCASION_COPYRIGHT);
    take_shortest_time(&builder, &summary->learning_times);
    if (!builder.hit.duration) {
        take_shortest_time(&builder, &summary->playing_times);
    }

    /* Only so many values are kept, so the facets that have few come first. */
    add_concepts(&builder, MLR_FACET_TYPE, &summary->types);
    add_languages(&builder, &summary->languages);
    add_concepts(&builder, MLR_FACET_LICENSE, &summary->licenses);
    add_concepts(&builder, MLR_FACET_LEVEL, &summary->levels);
    add_concepts(&builder, MLR_FACET_SUBJECT, &summary->subjects);
    add_concepts(&builder, MLR_FACET_SUBJECT, &summary->places);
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
        .duration = pool_strdup(pool, hit->duration),
        .minutes = hit->minutes,
        .ages = copy_labels(pool, &hit->ages),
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
