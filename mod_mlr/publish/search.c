/* Reads a search from the query, and has the index answer it. */
#include "publish/search.h"

#include "access/gate.h"
#include "access/lookup.h"
#include "access/request.h"
#include "access/walk.h"
#include "http/query.h"
#include "publish/folder_page.h"
#include "publish/indexed.h"
#include "reply/caching.h"
#include "reply/reply.h"

bool search_is_asked(const request_rec *r)
{
    static const char *const names[] = {"q", "about", "sort", "page", "match", "facet"};
    bool is_asked = false;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        is_asked = is_asked || request_has_argument(r, names[i]);
    }
    for (int facet = 0; facet < MLR_FILTER_COUNT; facet++) {
        is_asked = is_asked || request_has_argument(r, mlr_facet_names[facet]);
    }
    return is_asked;
}

/* A facet may be given more than once. A form sends its empty fields too. */
static void read_filters(const request_rec *r, mlr_query_t *query)
{
    const char *rest = request_query(r);
    while (*rest) {
        const char *argument = ap_getword(r->pool, &rest, '&');
        for (mlr_facet_t facet = 0; facet < MLR_FILTER_COUNT; facet++) {
            const char *value = query_form_value(r->pool, argument, mlr_facet_names[facet]);
            if (value && *value) {
                const mlr_filter_t filter = {facet, value};
                LIST_ADD(r->pool, &query->filters, apr_pmemdup(r->pool, &filter, sizeof filter));
            }
        }
    }
}

static bool read_sort(const request_rec *r, mlr_query_t *query)
{
    const char *name = request_argument(r, "sort");
    for (mlr_sort_t sort = 0; sort < MLR_SORT_COUNT; sort++) {
        if (text_equals(name, mlr_sort_names[sort])) {
            query->sort = sort;
            return true;
        }
    }
    return name == NULL;
}

static bool read_facet(const request_rec *r, mlr_query_t *query)
{
    const char *name = request_argument(r, "facet");
    for (mlr_facet_t facet = 0; facet < MLR_FACET_COUNT; facet++) {
        if (text_equals(name, mlr_facet_names[facet])) {
            query->lists_facet = true;
            query->facet = facet;
        }
    }
    return query->lists_facet || !name;
}

/* Returns NULL, or what is wrong. */
static const char *read_query(const request_rec *r, mlr_query_t *query)
{
    *query = (mlr_query_t){.page = 1};
    /* An IRI has no spaces, so in it a plus is a plus. */
    query->about = query_value(r->pool, request_query(r), "about");
    query->words = request_form_argument(r, "q");
    read_filters(r, query);
    if (!read_sort(r, query)) {
        return "The argument sort must be relevance, title or date.";
    }
    const char *match = request_argument(r, "match");
    query->matches_some = text_equals(match, "some");
    if (match && !query->matches_some && !text_equals(match, "all")) {
        return "The argument match must be all or some.";
    }
    if (!read_facet(r, query)) {
        return "The argument facet must be type, subject, level, language, license, agent or collection.";
    }
    if (!request_read_count(r, "page", &query->page) || query->page == 0) {
        return "The argument page must be a whole number from 1.";
    }
    return NULL;
}

static const char *title_of_subfolder(void *baton, const char *name)
{
    request_rec *r = baton;
    return lookup_own_title(r, apr_pstrcat(r->pool, r->uri, name, "/", NULL));
}

/* The URL of the indexed folder, if this one is inside it; else NULL. */
static const char *whole_url(request_rec *r, const char *folder)
{
    const size_t length = strlen(r->uri);
    if (!*folder || strlen(folder) >= length) {
        return NULL;
    }
    return lookup_catalog_at(r, apr_pstrmemdup(r->pool, r->uri, length - strlen(folder))).url;
}

/* Fills in all that the request tells. An answer that depends on who asks is made private. */
static mlr_index_status_t run_search(request_rec *r, mlr_search_t search, mlr_results_t *results)
{
    gate_t gate = {.r = r, .checks_privacy = true};
    search.url = walk_url(r);
    search.folder = request_indexed_folder(r);
    search.gate = gate_for_index(&gate);
    if (search.is_for_page) {
        search.whole_url = whole_url(r, search.folder);
        search.title_of = title_of_subfolder;
        search.baton = r;
    }
    mlr_index_t *index = NULL;
    mlr_index_status_t status = indexed_open(r, config_of(r)->index, &index);
    if (status.code == MLR_INDEX_OK) {
        status = mlr_index_search(index, &search, results);
    }
    if (status.code == MLR_INDEX_OK && (gate.is_private || walk_folder_is_private(r))) {
        caching_restrict(r, "private");
    }
    return status;
}

const mlr_results_t *search_whole_folder(request_rec *r, bool wants_newest)
{
    static const mlr_query_t everything = {.page = 1};
    static const mlr_query_t newest = {.page = 1, .sort = MLR_SORT_DATE};
    const mlr_search_t search = {.query = wants_newest ? &newest : &everything,
                                 .is_for_page = true,
                                 .omits_hits = !wants_newest};
    mlr_results_t *results = apr_palloc(r->pool, sizeof *results);
    if (!request_indexed_folder(r) || run_search(r, search, results).code != MLR_INDEX_OK) {
        return NULL;
    }
    return results;
}

/* If all records that mention an IRI have been locked since, it must look like an unknown one. */
static bool is_unknown_iri(const mlr_results_t *results)
{
    const mlr_query_t *query = results->query;
    if (!query->about || query->words || query->filters.count > 0 || results->hits.count > 0) {
        return false;
    }
    if (query->lists_facet) {
        return results->facets[query->facet].count == 0;
    }
    return !results->next_page;
}

static int refuse_query(request_rec *r, mlr_index_status_t status, const mlr_results_t *results)
{
    indexed_log(r, config_of(r)->index, status);
    const mlr_error_t error = {
        .status = HTTP_BAD_REQUEST,
        .cause = apr_pstrcat(r->pool, "The query is refused: ", status.detail, ".", NULL),
        .refused = results,
    };
    return reply_from_handler(r, reply_with_failure(r, error));
}

static int send_results(request_rec *r, const mlr_format_t *format, const mlr_query_t *query)
{
    const preferences_t preferences = request_preferences(r);
    const mlr_search_t search = {
        .query = query,
        .is_for_page = format->is_page,
        .wanted_profiles = negotiate_profiles(r->pool, &preferences),
    };
    mlr_results_t results = {0};
    const mlr_index_status_t status = run_search(r, search, &results);
    if (status.code == MLR_INDEX_BAD_QUERY) {
        return refuse_query(r, status, &results);
    }
    if (status.code != MLR_INDEX_OK) {
        return indexed_refuse(r, config_of(r)->index, status);
    }
    if (r->connection->aborted) {
        return HTTP_REQUEST_TIME_OUT;
    }
    if (is_unknown_iri(&results)) {
        const char *message = "No record here mentions that IRI.";
        if (query->page > 1) {
            message = "The records that mention that IRI, if any, end before this page.";
        }
        return reply_error_from_handler(r, HTTP_NOT_FOUND, message);
    }
    if (!mlr_url_check(r->pool, results.page)) {
        return HTTP_REQUEST_URI_TOO_LARGE;
    }
    mlr_catalog_t catalog = folder_page_catalog(r, results.page);
    catalog.next_page = results.next_page;
    return folder_page_send(r, format, &catalog, &results);
}

int search_serve(request_rec *r)
{
    if (!request_indexed_folder(r)) {
        return indexed_refuse_without_index(r);
    }
    const mlr_format_t *format = folder_page_format(r);
    if (!format) {
        return reply_from_handler(r, reply_not_acceptable(r, request_formats(r)));
    }
    mlr_query_t query;
    const char *error = read_query(r, &query);
    if (error) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST, error);
    }
    /* Only a page has facets. */
    if (query.lists_facet && !format->is_page) {
        query.lists_facet = false;
        query.page = 1;
    }
    return send_results(r, format, &query);
}
