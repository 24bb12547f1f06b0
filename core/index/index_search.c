/* Turns what the index finds into a page of results: with public IRIs, with only the hits that the
 * client may see, and with the addresses that lead on from it. */
#include <apr_hash.h>

#include "catalog/statements.h"
#include "index/index_reader.h"
#include "index/search.h"
#include "util/pool.h"
#include "util/text.h"

enum { VALUES_OF_A_FACET = 10 };

typedef struct {
    apr_pool_t *pool;
    const mlr_index_t *index;
    const mlr_search_t *search;
    mlr_results_t *results;
    apr_hash_t *files; /* by path; one without a URL for a file that the client may not fetch */
} answer_t;

static const mlr_value_t *value_of(const answer_t *answer, const mlr_value_t *stored)
{
    mlr_value_t value = *stored;
    value.iri = public_iri(answer->pool, answer->index, stored->iri);
    value.filter = value.iri ? value.iri : value.labels.items[0]->text;
    return pool_memdup(answer->pool, &value, sizeof value);
}

static const mlr_entry_t *checked_file(const answer_t *answer, const char *path)
{
    static const mlr_entry_t refused = {0};
    const mlr_search_t *search = answer->search;
    const mlr_entry_t *file = apr_hash_get(answer->files, path, APR_HASH_KEY_STRING);
    if (!file) {
        file = search->check_file(search->baton, path, answer->results->statements);
        if (!file) {
            file = &refused;
        }
        apr_hash_set(answer->files, path, APR_HASH_KEY_STRING, file);
    }
    return file;
}

static void add_hit(const answer_t *answer, const index_hit_t *found)
{
    apr_pool_t *pool = answer->pool;
    const mlr_entry_t *file = checked_file(answer, found->path);
    if (!file->url) {
        return;
    }
    const index_record_t *record = &found->record;
    mlr_hit_t hit = {
        .url = file->url,
        .page = file->page,
        .path = found->path,
        .resource = public_iri(pool, answer->index, record->resource),
        .date = record->date,
        .titles = record->titles,
        .descriptions = record->descriptions,
    };
    if (found->records_in_file > 1) {
        hit.url =
            mlr_url_with(pool, file->url, MLR_RECORD_ARGUMENT, pool_number(pool, record->position));
        hit.page = hit.url;
    }
    FOR_EACH (const mlr_person_t, stored, &record->people) {
        const mlr_person_t person = {stored->name, stored->role,
                                     public_iri(pool, answer->index, stored->iri)};
        LIST_ADD(pool, &hit.people, pool_memdup(pool, &person, sizeof person));
    }
    FOR_EACH (const mlr_value_t, value, &record->values) {
        LIST_ADD(pool, &hit.values, value_of(answer, value));
    }
    LIST_ADD(pool, &answer->results->hits, pool_memdup(pool, &hit, sizeof hit));
}

/* The first page of the query, with one filter less or one more. Either may be NULL. */
static const char *url_with_filters(const answer_t *answer, const mlr_filter_t *removed,
                                    const mlr_filter_t *added)
{
    const mlr_query_t *asked = answer->search->query;
    mlr_query_t query = {.words = asked->words, .about = asked->about, .sort = asked->sort};
    FOR_EACH (const mlr_filter_t, filter, &asked->filters) {
        if (filter != removed) {
            LIST_ADD(answer->pool, &query.filters, filter);
        }
    }
    LIST_ADD(answer->pool, &query.filters, added);
    return mlr_query_url(answer->pool, answer->search->url, &query);
}

static bool names_value(const mlr_filter_t *filter, const mlr_value_t *value)
{
    bool is_named = text_equals(filter->value, value->iri);
    FOR_EACH (const mlr_label_t, label, &value->labels) {
        is_named = is_named || text_equals_nocase(filter->value, label->text);
    }
    return is_named && filter->facet == value->facet;
}

static void add_choice(const answer_t *answer, const index_tally_t *tally)
{
    mlr_choice_t choice = {.value = value_of(answer, tally->value), .count = tally->count};
    FOR_EACH (const mlr_filter_t, filter, &answer->search->query->filters) {
        if (!choice.is_chosen && names_value(filter, choice.value)) {
            choice.is_chosen = true;
            choice.url = url_with_filters(answer, filter, NULL);
        }
    }
    if (!choice.is_chosen) {
        const mlr_filter_t filter = {choice.value->facet, choice.value->filter};
        choice.url = url_with_filters(answer, NULL, &filter);
    }
    LIST_ADD(answer->pool, &answer->results->facets[choice.value->facet],
             pool_memdup(answer->pool, &choice, sizeof choice));
}

/* The value as a hit gives it, so that an IRI has its labels; else as the client wrote it. */
static const mlr_value_t *value_of_filter(const answer_t *answer, const mlr_filter_t *filter)
{
    apr_pool_t *pool = answer->pool;
    FOR_EACH (const mlr_hit_t, hit, &answer->results->hits) {
        FOR_EACH (const mlr_value_t, value, &hit->values) {
            if (names_value(filter, value)) {
                return value;
            }
        }
    }
    const mlr_label_t label = {.text = mlr_printable(pool, filter->value)};
    mlr_value_t value = {.facet = filter->facet, .filter = filter->value};
    LIST_ADD(pool, &value.labels, pool_memdup(pool, &label, sizeof label));
    return pool_memdup(pool, &value, sizeof value);
}

static void add_chosen(const answer_t *answer, const mlr_filter_t *filter)
{
    const mlr_choice_t choice = {
        .value = value_of_filter(answer, filter),
        .is_chosen = true,
        .url = url_with_filters(answer, filter, NULL),
    };
    LIST_ADD(answer->pool, &answer->results->chosen,
             pool_memdup(answer->pool, &choice, sizeof choice));
}

static const char *page_url(const answer_t *answer, mlr_sort_t sort, size_t page)
{
    mlr_query_t query = *answer->search->query;
    query.sort = sort;
    query.page = page;
    return mlr_query_url(answer->pool, answer->search->url, &query);
}

static void add_paging(const answer_t *answer, bool has_next_page)
{
    const mlr_query_t *query = answer->search->query;
    mlr_results_t *results = answer->results;
    results->page = page_url(answer, query->sort, query->page);
    results->first_page = page_url(answer, query->sort, 1);
    if (query->page > 1) {
        results->previous_page = page_url(answer, query->sort, query->page - 1);
    }
    if (has_next_page) {
        results->next_page = page_url(answer, query->sort, query->page + 1);
    }
    for (mlr_sort_t sort = 0; sort < MLR_SORT_COUNT; sort++) {
        results->sorted[sort] = page_url(answer, sort, 1);
    }
}

static index_query_t query_for_index(const mlr_index_t *index, const mlr_search_t *search)
{
    const mlr_query_t *asked = search->query;
    index_query_t query = {
        .folder = search->folder,
        .words = asked->words,
        .about = asked->about,
        .origin = index->origin,
        .counts_all = !search->is_for_page,
        .sort = asked->sort,
        .omits_hits = !search->check_file,
        .page = asked->page,
        .most_values = search->is_for_page ? VALUES_OF_A_FACET : 0,
    };
    LIST_ADD_ALL(index->pool, &query.filters, &asked->filters);
    return query;
}

mlr_index_status_t mlr_index_search(mlr_index_t *index, const mlr_search_t *search,
                                    mlr_results_t *results)
{
    const index_query_t query = query_for_index(index, search);
    index_results_t found;
    const mlr_index_status_t status = index_search(index->file, &query, &found);
    *results = (mlr_results_t){
        .query = search->query,
        .total = found.total,
        .is_total_partial = found.is_total_partial,
        .are_facets_partial = found.are_facets_partial,
    };
    if (status.code != MLR_INDEX_OK) {
        return status;
    }
    if (query.about) {
        results->statements = statements_new(index->pool, query.about);
    }
    const answer_t answer = {index->pool, index, search, results, apr_hash_make(index->pool)};
    FOR_EACH (const index_hit_t, hit, &found.hits) {
        add_hit(&answer, hit);
    }
    for (int facet = 0; facet < MLR_FACET_COUNT; facet++) {
        FOR_EACH (const index_tally_t, tally, &found.facets[facet]) {
            add_choice(&answer, tally);
        }
    }
    FOR_EACH (const mlr_filter_t, filter, &search->query->filters) {
        add_chosen(&answer, filter);
    }
    add_paging(&answer, found.has_next_page);
    return status;
}
