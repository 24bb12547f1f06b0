/* Makes and copies the entries of a catalog. A page holds many, so each is bounded in size. */
#include "catalog/entry.h"

#include "index/indexed_record.h"
#include "util/pool.h"
#include "util/text.h"

enum { MOST_LABELS = 8, MOST_PEOPLE = 20, MOST_VALUES = 20 };
enum { LONGEST_TEXT = 300, LONGEST_IRI = 2000 };

static const char *copy_text(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    return pool_strdup(pool, text_excerpt(pool, text, LONGEST_TEXT));
}

/* Part of an IRI would be another IRI, so one that is too long is left out. */
static const char *copy_iri(apr_pool_t *pool, const char *iri)
{
    if (!iri || strlen(iri) > LONGEST_IRI) {
        return NULL;
    }
    return pool_strdup(pool, iri);
}

static mlr_label_list_t copy_labels(apr_pool_t *pool, const mlr_label_list_t *labels)
{
    mlr_label_list_t copies = {0};
    for (size_t i = 0; i < labels->count && i < MOST_LABELS; i++) {
        const mlr_label_t *label = labels->items[i];
        const mlr_label_t copy = {copy_text(pool, label->text), copy_text(pool, label->language)};
        LIST_ADD(pool, &copies, pool_memdup(pool, &copy, sizeof copy));
    }
    return copies;
}

static void add_value(apr_pool_t *pool, mlr_hit_t *card, const mlr_value_t *value)
{
    mlr_value_t copy = {
        .facet = value->facet,
        .iri = copy_iri(pool, value->iri),
        .labels = copy_labels(pool, &value->labels),
    };
    copy.filter = copy.iri;
    if (!copy.filter && copy.labels.count > 0) {
        copy.filter = copy.labels.items[0]->text;
    }
    if (copy.filter) {
        LIST_ADD(pool, &card->values, pool_memdup(pool, &copy, sizeof copy));
    }
}

static const mlr_hit_t *copy_card(apr_pool_t *pool, const mlr_hit_t *card)
{
    mlr_hit_t copy = {
        .date = copy_text(pool, card->date),
        .titles = copy_labels(pool, &card->titles),
        .descriptions = copy_labels(pool, &card->descriptions),
    };
    for (size_t i = 0; i < card->people.count && i < MOST_PEOPLE; i++) {
        const mlr_person_t *each = card->people.items[i];
        const mlr_person_t person = {copy_text(pool, each->name), copy_text(pool, each->role),
                                     copy_iri(pool, each->iri)};
        LIST_ADD(pool, &copy.people, pool_memdup(pool, &person, sizeof person));
    }
    for (size_t i = 0; i < card->values.count && i < MOST_VALUES; i++) {
        add_value(pool, &copy, card->values.items[i]);
    }
    return pool_memdup(pool, &copy, sizeof copy);
}

const mlr_hit_t *entry_card(apr_pool_t *pool, apr_pool_t *scratch, const summary_t *summary)
{
    const index_record_t row = indexed_summary(scratch, summary);
    mlr_hit_t card = {.date = row.date, .titles = row.titles, .descriptions = row.descriptions};
    LIST_ADD_ALL(scratch, &card.people, &row.people);
    LIST_ADD_ALL(scratch, &card.values, &row.values);
    return copy_card(pool, &card);
}

mlr_entry_t *mlr_entry_copy(apr_pool_t *pool, const mlr_entry_t *entry)
{
    mlr_entry_t *copy = pool_memdup(pool, entry, sizeof *entry);
    copy->url = pool_strdup(pool, entry->url);
    copy->name = pool_strdup(pool, entry->name);
    copy->title = pool_strdup(pool, entry->title);
    copy->language = pool_strdup(pool, entry->language);
    copy->resource = pool_strdup(pool, entry->resource);
    copy->page = pool_strdup(pool, entry->page);
    if (entry->card) {
        copy->card = copy_card(pool, entry->card);
    }
    return copy;
}
