/* Fills in a page's context, and makes the URLs of other pages from it. */
#include "site/site.h"

#include "options/options.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

/* A longer value would make a query that the search refuses. */
enum { LONGEST_ARGUMENT = 900 };

const char *site_label_of_url(apr_pool_t *pool, const char *url)
{
    const char *path = iri_without_scheme(url);
    if (!path) {
        return NULL;
    }
    size_t length = strcspn(path, "?#");
    if (length > 0 && path[length - 1] == '/') {
        length--;
    }
    char *label = pool_strdup(pool, text_after_last(pool_strmemdup(pool, path, length), "/"));
    return *label ? text_clean(pool, text_unescape(label, '%')) : NULL;
}

static void add_to_trail(apr_pool_t *pool, site_t *site, const char *url)
{
    FOR_EACH (const mlr_link_t, link, &site->trail) {
        if (text_equals(link->url, url)) {
            return;
        }
    }
    if (url) {
        const mlr_link_t link = {pool_strdup(pool, url), site_label_of_url(pool, url)};
        LIST_ADD(pool, &site->trail, pool_memdup(pool, &link, sizeof link));
    }
}

site_t *site_of(apr_pool_t *pool, const mlr_visitor_t *visitor)
{
    site_t *site = pool_calloc(pool, sizeof *site);
    if (visitor) {
        site->language = site_language_of(visitor->language);
        site->keeps_language = visitor->is_language_chosen;
        site->url = visitor->url;
        site->stylesheet = visitor->stylesheet;
        site->name = visitor->name;
        site->home = visitor->home;
        site->search = visitor->search;
        LIST_ADD_ALL(pool, &site->trail, &visitor->trail);
    }
    return site;
}

static void add_name_and_home(apr_pool_t *pool, site_t *site, const settings_t *settings)
{
    if (!site->name) {
        site->name = pool_strdup(pool, settings->dataset[DATASET_TITLE]);
    }
    if (!site->home && site->trail.count > 0) {
        site->home = site->trail.items[0]->url;
    }
}

site_t *site_of_list(apr_pool_t *pool, const mlr_visitor_t *visitor, const list_view_t *view)
{
    const mlr_catalog_t *catalog = view->catalog;
    site_t *site = site_of(pool, visitor);
    site->canonical = catalog->page;
    site->alternates = view->alternates;
    add_to_trail(pool, site, catalog->parent);
    if (view->results) {
        add_to_trail(pool, site, catalog->url);
    }
    site->results = view->results ? view->results : catalog->facets;
    add_name_and_home(pool, site, &catalog->options->settings);
    return site;
}

site_t *site_of_record(apr_pool_t *pool, const mlr_visitor_t *visitor, const record_view_t *view)
{
    site_t *site = site_of(pool, visitor);
    site->canonical = view->canonical;
    site->document = view->document;
    site->zip_kind = view->zip_kind;
    site->alternates = view->alternates;
    add_to_trail(pool, site, view->record->catalog);
    add_name_and_home(pool, site, view->record->settings);
    return site;
}

const char *site_page_url(apr_pool_t *pool, const site_t *site, const char *url)
{
    if (!url || !site->keeps_language) {
        return url;
    }
    return mlr_url_with(pool, url, MLR_LANGUAGE_ARGUMENT,
                        message(site->language, SAY_LANGUAGE_TAG));
}

const char *site_document_page(apr_pool_t *pool, const site_t *site, const char *argument,
                               const char *value)
{
    if (!site->document) {
        return NULL;
    }
    return site->document->options->front_end->representation_url(
        pool, mlr_url_with(pool, site->document->url, argument, value), mlr_format_named("html"),
        NULL);
}

const char *site_source_url(apr_pool_t *pool, const site_t *site)
{
    if (!site->document) {
        return NULL;
    }
    return site->document->options->front_end->representation_url(pool, site->document->url, NULL,
                                                                  NULL);
}

const char *site_search_url(apr_pool_t *pool, const site_t *site, const char *argument,
                            const char *value)
{
    if (!site->search || !value) {
        return NULL;
    }
    const char *url = mlr_url_with(pool, site->search, argument, value);
    if (strlen(url) > strlen(site->search) + LONGEST_ARGUMENT) {
        return NULL;
    }
    return site_page_url(pool, site, url);
}
