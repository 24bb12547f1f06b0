/* The one place in which a page's context is filled in. */
#include "site/site.h"

#include "record/record.h"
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
    buffer_t label = buffer_make(pool);
    for (const char *at = text_after_last(pool_strmemdup(pool, path, length), "/"); *at; at++) {
        const int byte = hex_escape(at, '%');
        if (byte > 0) {
            buffer_add_char(&label, (char)byte);
            at += 2;
        } else {
            buffer_add_char(&label, *at);
        }
    }
    return text_clean(pool, buffer_text(&label));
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

static void take_visitor(apr_pool_t *pool, site_t *site, const mlr_visitor_t *visitor)
{
    site->language = site_language_of(visitor->language);
    site->keeps_language = visitor->is_language_chosen;
    site->url = visitor->url;
    site->stylesheet = visitor->stylesheet;
    site->name = visitor->name;
    site->home = visitor->home;
    site->search = visitor->search;
    LIST_ADD_ALL(pool, &site->trail, &visitor->trail);
}

static void take_catalog(apr_pool_t *pool, site_t *site, const render_item_t *item)
{
    const mlr_catalog_t *catalog = item->catalog;
    site->canonical = catalog->page;
    site->alternates =
        mlr_alternates(pool, catalog->options, catalog->page, mlr_format_named("html"), NULL);
    add_to_trail(pool, site, catalog->parent);
    if (item->results) {
        add_to_trail(pool, site, catalog->url);
        if (item->results->query->words) {
            site->query = mlr_printable(pool, item->results->query->words);
        }
    }
}

static void take_record(apr_pool_t *pool, site_t *site, const render_item_t *item)
{
    if (iri_is_web(item->document_url)) {
        site->canonical = pool_strdup(pool, item->document_url);
    }
    site->alternates = item->alternates;
    add_to_trail(pool, site, item->record->catalog);
}

site_t *site_of(apr_pool_t *pool, const mlr_visitor_t *visitor, const render_item_t *item)
{
    site_t *site = pool_calloc(pool, sizeof *site);
    if (visitor) {
        take_visitor(pool, site, visitor);
    }
    if (!item) {
        return site;
    }
    if (!site->name && item->settings) {
        site->name = pool_strdup(pool, item->settings->dataset[DATASET_TITLE]);
    }
    if (item->catalog) {
        take_catalog(pool, site, item);
    } else if (item->record) {
        take_record(pool, site, item);
    }
    if (!site->home && site->trail.count > 0) {
        site->home = site->trail.items[0]->url;
    }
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
