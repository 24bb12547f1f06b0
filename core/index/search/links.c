/* Each address is that of the query with one thing changed. */
#include "index/search/links.h"

#include "catalog/hit.h"
#include "index/store/keys.h"
#include "site/query_url.h"
#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"

typedef struct {
    apr_pool_t *pool;
    const char *url;
    mlr_results_t *results;
} linking_t;

/* The first page of the query, with one filter less or one more. Either may be NULL. */
static const char *url_with_filters(const linking_t *linking, const mlr_filter_t *removed,
                                    const mlr_filter_t *added)
{
    const mlr_query_t *asked = linking->results->query;
    mlr_query_t query = {.words = asked->words,
                         .about = asked->about,
                         .sort = asked->sort,
                         .matches_some = asked->matches_some};
    FOR_EACH (const mlr_filter_t, filter, &asked->filters) {
        if (filter != removed) {
            LIST_ADD(linking->pool, &query.filters, filter);
        }
    }
    LIST_ADD(linking->pool, &query.filters, added);
    return url_of_query(linking->pool, linking->url, &query);
}

static bool reads_alike(apr_pool_t *pool, const mlr_filter_t *filter, const char *label)
{
    return key_of_label(pool, filter->facet, filter->value) ==
           key_of_label(pool, filter->facet, label);
}

static bool names_row(apr_pool_t *pool, const mlr_filter_t *filter, const mlr_value_t *row)
{
    if (filter->facet != row->facet) {
        return false;
    }
    if (row->facet == MLR_FACET_COLLECTION || text_equals(row->filter, row->iri)) {
        return text_equals(filter->value, row->filter);
    }
    return reads_alike(pool, filter, row->filter);
}

static bool names_value(apr_pool_t *pool, const mlr_filter_t *filter, const mlr_value_t *value)
{
    if (filter->facet != value->facet) {
        return false;
    }
    bool is_named = text_equals(filter->value, value->iri) || names_row(pool, filter, value);
    FOR_EACH (const mlr_label_t, label, &value->labels) {
        is_named = is_named || reads_alike(pool, filter, label->text);
    }
    return is_named;
}

static const mlr_choice_t *with_url(const linking_t *linking, mlr_choice_t choice)
{
    FOR_EACH (const mlr_filter_t, filter, &linking->results->query->filters) {
        if (!choice.is_chosen && names_value(linking->pool, filter, choice.value)) {
            choice.is_chosen = true;
            choice.url = url_with_filters(linking, filter, NULL);
        }
    }
    if (!choice.is_chosen) {
        const mlr_filter_t filter = {choice.value->facet, choice.value->filter};
        choice.url = url_with_filters(linking, NULL, &filter);
    }
    return pool_memdup(linking->pool, &choice, sizeof choice);
}

/* The value as a hit gives it, so that an IRI has its labels; else as the client wrote it. */
static const mlr_value_t *value_of_filter(const linking_t *linking, const mlr_filter_t *filter)
{
    apr_pool_t *pool = linking->pool;
    const mlr_results_t *results = linking->results;
    const mlr_hit_list_t *hits = results->hits.count > 0 ? &results->hits : &results->partial_hits;
    FOR_EACH (const mlr_hit_t, hit, hits) {
        FOR_EACH (const mlr_value_t, value, &hit->values) {
            const mlr_value_t *row = value_as_row(pool, value);
            if (names_row(pool, filter, row)) {
                return row;
            }
            if (names_value(pool, filter, value)) {
                return value;
            }
        }
    }
    const mlr_label_t label = {.text = mlr_printable(pool, filter->value)};
    mlr_value_t value = {.facet = filter->facet, .filter = filter->value};
    LIST_ADD(pool, &value.labels, pool_memdup(pool, &label, sizeof label));
    return pool_memdup(pool, &value, sizeof value);
}

static void add_chosen(const linking_t *linking, const mlr_filter_t *filter)
{
    const mlr_choice_t choice = {
        .value = value_of_filter(linking, filter),
        .is_chosen = true,
        .url = url_with_filters(linking, filter, NULL),
    };
    LIST_ADD(linking->pool, &linking->results->chosen,
             pool_memdup(linking->pool, &choice, sizeof choice));
}

static const char *page_url(const linking_t *linking, mlr_sort_t sort, size_t page)
{
    mlr_query_t query = *linking->results->query;
    query.sort = sort;
    query.page = page;
    return url_of_query(linking->pool, linking->url, &query);
}

/* A collection is named from its own folder, so it is left behind. */
static const char *url_in_whole_catalog(apr_pool_t *pool, const mlr_search_t *search)
{
    mlr_query_t query = *search->query;
    query.page = 1;
    query.filters.items = NULL;
    query.filters.count = 0;
    FOR_EACH (const mlr_filter_t, filter, &search->query->filters) {
        if (filter->facet != MLR_FACET_COLLECTION) {
            LIST_ADD(pool, &query.filters, filter);
        }
    }
    return url_of_query(pool, search->whole_url, &query);
}

void links_add(apr_pool_t *pool, const mlr_search_t *search, bool has_next_page,
               mlr_results_t *results)
{
    const linking_t linking = {pool, search->url, results};
    const mlr_query_t *query = results->query;
    for (int facet = 0; facet < MLR_FACET_COUNT; facet++) {
        mlr_choice_list_t *choices = &results->facets[facet];
        for (size_t i = 0; i < choices->count; i++) {
            choices->items[i] = with_url(&linking, *choices->items[i]);
        }
    }
    FOR_EACH (const mlr_filter_t, filter, &query->filters) {
        add_chosen(&linking, filter);
    }
    results->page = page_url(&linking, query->sort, query->page);
    results->first_page = page_url(&linking, query->sort, 1);
    if (query->page > 1) {
        results->previous_page = page_url(&linking, query->sort, query->page - 1);
    }
    if (has_next_page) {
        results->next_page = page_url(&linking, query->sort, query->page + 1);
    }
    for (mlr_sort_t sort = 0; sort < MLR_SORT_COUNT; sort++) {
        results->sorted[sort] = page_url(&linking, sort, 1);
    }
    if (search->whole_url) {
        results->in_whole_catalog = url_in_whole_catalog(pool, search);
    }
}
