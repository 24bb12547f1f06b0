/* Writes a query as a URL, with its arguments in a fixed order. */
#include "site/query_url.h"

#include "util/list.h"
#include "util/pool.h"

const char *const mlr_facet_names[MLR_FILTER_COUNT] = {
    [MLR_FACET_TYPE] = "type",
    [MLR_FACET_SUBJECT] = "subject",
    [MLR_FACET_LEVEL] = "level",
    [MLR_FACET_LANGUAGE] = "language",
    [MLR_FACET_LICENSE] = "license",
    [MLR_FACET_AGENT] = "agent",
    [MLR_FACET_COLLECTION] = "collection",
    [MLR_FILTER_AGE] = "age",
    [MLR_FILTER_MINUTES] = "minutes",
    [MLR_FILTER_REUSE] = "reuse",
    [MLR_FILTER_YEAR] = "year",
};

const char *const mlr_sort_names[MLR_SORT_COUNT] = {
    [MLR_SORT_RANK] = "relevance",
    [MLR_SORT_TITLE] = "title",
    [MLR_SORT_DATE] = "date",
};

const char *url_of_query(apr_pool_t *pool, const char *url, const mlr_query_t *query)
{
    url = mlr_url_with(pool, url, "about", query->about);
    url = mlr_url_with(pool, url, "q", query->words);
    if (!query->about && !query->words && query->filters.count == 0) {
        /* Without any argument the address would be the catalog's. */
        url = mlr_url_with(pool, url, "q", "");
    }
    FOR_EACH (const mlr_filter_t, filter, &query->filters) {
        url = mlr_url_with(pool, url, mlr_facet_names[filter->facet], filter->value);
    }
    if (query->matches_some) {
        url = mlr_url_with(pool, url, "match", "some");
    }
    if (query->lists_facet) {
        url = mlr_url_with(pool, url, "facet", mlr_facet_names[query->facet]);
    }
    if (query->sort != MLR_SORT_RANK) {
        url = mlr_url_with(pool, url, "sort", mlr_sort_names[query->sort]);
    }
    if (query->page > 1) {
        url = mlr_url_with(pool, url, "page", pool_number(pool, query->page));
    }
    return url;
}
