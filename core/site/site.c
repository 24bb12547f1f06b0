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

static void add_folder_above(apr_pool_t *pool, site_t *site, const char *url)
{
    if (!url) {
        return;
    }
    site_link_t link = {.url = pool_strdup(pool, url), .label = site_label_of_url(pool, url)};
    if (!link.label) {
        link.label = message(site->language, SAY_UP);
    }
    LIST_ADD(pool, &site->trail, pool_memdup(pool, &link, sizeof link));
    site->home = link.url;
}

site_t *site_of(apr_pool_t *pool, const render_item_t *item)
{
    site_t *site = pool_calloc(pool, sizeof *site);
    site->language = IN_ENGLISH;
    if (!item) {
        return site;
    }
    if (item->settings) {
        site->name = pool_strdup(pool, item->settings->dataset[DATASET_TITLE]);
    }
    if (item->catalog) {
        const mlr_catalog_t *catalog = item->catalog;
        site->home = catalog->url;
        site->canonical = catalog->page;
        site->alternates =
            mlr_alternates(pool, catalog->options, catalog->page, mlr_format_named("html"), NULL);
        add_folder_above(pool, site, catalog->parent);
    } else if (item->record) {
        /* A record of an OAI-PMH page has a URL of its own, which is not the page's. */
        if (!item->record->header && iri_is_web(item->record->url)) {
            site->canonical = pool_strdup(pool, item->record->url);
        }
        add_folder_above(pool, site, item->record->catalog);
    }
    return site;
}

const char *site_page_url(apr_pool_t *pool, const site_t *site, const char *url)
{
    if (!url || !site->keeps_language) {
        return url;
    }
    return mlr_url_with(pool, url, "_lang", message(site->language, SAY_LANGUAGE_TAG));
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

bool site_is_package(const char *name)
{
    if (!name) {
        return false;
    }
    return strcasestr(name, "imsmanifest") ||
           text_is_one_of(text_after_last(name, "."), "zip imscc");
}
