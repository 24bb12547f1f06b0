/* Reads a search from the query, and asks httpd about the file of each hit, since it may have been
 * locked or removed after the last refresh. */
#include "publish/search.h"

#include "access/request.h"
#include "access/walk.h"
#include "http/query.h"
#include "publish/folder_page.h"
#include "publish/indexed.h"
#include "reply/caching.h"
#include "reply/reply.h"

typedef struct {
    walk_t walk;
    struct mlr_statements *statements;
    const mlr_entry_t *file; /* that was visited last */
} check_t;

bool search_is_asked(const request_rec *r)
{
    static const char *const names[] = {"q", "about", "sort", "page"};
    const char *query = request_query(r);
    bool is_asked = false;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        is_asked = is_asked || query_value(r->pool, query, names[i]);
    }
    for (int facet = 0; facet < MLR_FACET_COUNT; facet++) {
        is_asked = is_asked || query_value(r->pool, query, mlr_facet_names[facet]);
    }
    return is_asked;
}

/* A facet may be given more than once. A form sends its empty fields too. */
static void read_filters(const request_rec *r, mlr_query_t *query)
{
    const char *rest = request_query(r);
    while (*rest) {
        const char *argument = ap_getword(r->pool, &rest, '&');
        for (mlr_facet_t facet = 0; facet < MLR_FACET_COUNT; facet++) {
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

/* Returns NULL, or what is wrong. */
static const char *read_query(const request_rec *r, mlr_query_t *query)
{
    *query = (mlr_query_t){.page = 1};
    /* An IRI has no spaces, so in it a plus is a plus. */
    query->about = query_value(r->pool, request_query(r), "about");
    const char *words = query_form_value(r->pool, request_query(r), "q");
    if (words && *words) {
        query->words = words;
    }
    read_filters(r, query);
    if (!read_sort(r, query)) {
        return "The argument sort must be relevance, title or date.";
    }
    if (!request_read_count(r, "page", &query->page) || query->page == 0) {
        return "The argument page must be a whole number from 1.";
    }
    return NULL;
}

static bool accept_file(void *baton, walk_entry_t *entry)
{
    check_t *check = baton;
    request_rec *r = check->walk.r;
    if (entry->error) {
        return true;
    }
    const mlr_entry_t file = {
        .url = entry->url,
        .page = mlr_url_of_page(entry->pool, &entry->document),
    };
    check->file = mlr_entry_copy(r->pool, &file);
    if (check->statements) {
        const preferences_t preferences = request_preferences(r);
        entry->document.wanted_profiles = negotiate_profiles(entry->pool, &preferences);
        mlr_gather_statements(check->statements, &entry->document, entry->pool);
    }
    return true;
}

static const mlr_entry_t *check_file(void *baton, const char *path,
                                     struct mlr_statements *statements)
{
    check_t *check = baton;
    check->file = NULL;
    check->statements = statements;
    walk_visit_file(&check->walk, indexed_name(check->walk.r, path));
    return check->file;
}

const mlr_results_t *search_facets(request_rec *r, const char *url)
{
    static const mlr_query_t everything = {.page = 1};
    const mlr_search_t search = {
        .folder = request_indexed_folder(r),
        .url = url,
        .query = &everything,
        .is_for_page = true,
    };
    mlr_index_t *index = NULL;
    mlr_results_t *results = apr_palloc(r->pool, sizeof *results);
    if (!search.folder || indexed_open(r, config_of(r)->index, &index).code != MLR_INDEX_OK ||
        mlr_index_search(index, &search, results).code != MLR_INDEX_OK) {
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
    return !results->next_page;
}

static int send_results(request_rec *r, const mlr_format_t *format, const char *url,
                        const mlr_query_t *query)
{
    check_t check = {.walk = {.r = r, .checks_privacy = true, .visit = accept_file}};
    check.walk.baton = &check;
    const mlr_search_t search = {
        .folder = request_indexed_folder(r),
        .url = url,
        .query = query,
        .is_for_page = format->is_page,
        .check_file = check_file,
        .baton = &check,
    };
    mlr_index_t *index = NULL;
    mlr_results_t results = {0};
    mlr_index_status_t status = indexed_open(r, config_of(r)->index, &index);
    if (status.code == MLR_INDEX_OK) {
        status = mlr_index_search(index, &search, &results);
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
    if (check.walk.is_private || walk_folder_is_private(r)) {
        caching_restrict(r, "private");
    }
    mlr_catalog_t catalog = folder_page_catalog(r, url, results.page);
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
    const char *url = walk_url(r);
    if (!url) {
        return HTTP_REQUEST_URI_TOO_LARGE;
    }
    return send_results(r, format, url, &query);
}
