/* One page of a folder's catalog. */
#include "options/options.h"
#include "site/pages/frame.h"
#include "site/pages/lists/facets.h"
#include "site/pages/lists/hits.h"
#include "site/pages/pages.h"
#include "site/wording/codes.h"
#include "util/pool.h"
#include "util/text.h"

static const char *title_of(const page_t *page, const mlr_catalog_t *catalog)
{
    const char *name = site_label_of_url(page->pool, catalog->url);
    if (catalog->parent && name) {
        return name;
    }
    return page->site->name ? page->site->name : say(page, SAY_CATALOG);
}

/* It shows the URL where there is no text, and nothing without either. */
static void write_credit(const page_t *page, message_t label, const char *url, const char *text)
{
    if (text || url) {
        html_add(page, "<div><dt>%</dt><dd>", say(page, label));
        html_add_link(page, url, text ? text : url, NULL);
        html_add(page, "</dd></div>");
    }
}

static void write_heading(const page_t *page, const char *title, const char *const *dataset)
{
    const char *license = dataset[DATASET_LICENSE];
    html_add_verbatim(page, "h1", title, NULL);
    html_add_paragraphs(page, dataset[DATASET_DESCRIPTION], NULL);
    if (license || dataset[DATASET_PUBLISHER] || dataset[DATASET_PUBLISHER_URL]) {
        html_add(page, "<dl>");
        write_credit(page, SAY_PUBLISHED_BY, dataset[DATASET_PUBLISHER_URL],
                     dataset[DATASET_PUBLISHER]);
        if (license) {
            write_credit(page, SAY_METADATA_LICENSE, license,
                         words_for_license(page->pool, page->site->language, license));
        }
        html_add(page, "</dl>");
    }
}

static void write_folders(const page_t *page, const mlr_catalog_t *catalog)
{
    const mlr_entry_list_t *folders = &catalog->folders;
    if (folders->count == 0 && !catalog->more_folders) {
        return;
    }
    html_add(page, "<section><h2>%</h2><ul class=\"folders\">\n", say(page, SAY_FOLDERS));
    FOR_EACH (const mlr_entry_t, folder, folders) {
        html_add(page, "<li>");
        html_add_verbatim_link(page, page_url(page, folder->url),
                               folder->title ? folder->title : folder->name);
        html_add(page, "</li>\n");
    }
    html_add(page, "</ul>");
    frame_write_link(page, page_url(page, catalog->more_folders), SAY_MORE_FOLDERS);
    html_add(page, "</section>\n");
}

/* An entry that is no single record, or of which little is known. */
static void write_plain_entry(const page_t *page, const mlr_entry_t *entry, const char *url)
{
    const bool has_own_title = entry->title && !entry_is_list(entry);
    html_add(page, "<h3>");
    if (has_own_title) {
        html_add_link(page, page_url(page, url), entry->title, entry->language);
    } else {
        html_add_verbatim_link(page, page_url(page, url), entry->name);
    }
    html_add(page, "</h3>");
    if (entry->title && !has_own_title) {
        html_add_text(page, "p", pool_strcat(page->pool, entry->title, "; …", NULL),
                      entry->language);
    }
    html_add(page, "<p class=\"meta\">");
    if (has_own_title) {
        html_add_verbatim(page, "code", entry->name, NULL);
    }
}

static bool needs_file_name(const mlr_entry_list_t *entries, const mlr_entry_t *entry)
{
    FOR_EACH (const mlr_entry_t, other, entries) {
        if (other != entry && text_equals_nocase(other->title, entry->title)) {
            return true;
        }
    }
    return !entry->title;
}

static void write_entry(const page_t *page, const mlr_entry_list_t *entries,
                        const mlr_entry_t *entry)
{
    const char *url = entry->page ? entry->page : entry->url;
    html_add(page, "<li>");
    if (entry->hit && !entry_is_list(entry)) {
        mlr_hit_t hit = *entry->hit;
        hit.page = url;
        hit_begin(page, &hit, "h3", needs_file_name(entries, entry) ? entry->name : NULL);
    } else {
        write_plain_entry(page, entry, url);
    }
    if (entry->is_package) {
        html_add(page, " <span class=\"badge\">%</span>", say(page, SAY_PACKAGE));
    }
    if (entry_is_list(entry)) {
        const message_t count = entry->is_partial ? SAY_AT_LEAST_N_RECORDS : SAY_N_RECORDS;
        html_add(page, " <span>%</span>", say_count(page, count, entry->records));
    }
    if (entry->is_broken) {
        html_add(page, " <span class=\"warning\">%</span>", say(page, SAY_BROKEN));
    }
    html_add(page, "</p></li>\n");
}

static void write_entries(const page_t *page, const mlr_entry_list_t *entries)
{
    if (entries->count == 0) {
        return;
    }
    html_add(page, "<section><h2>%</h2><ul class=\"entries\">\n", say(page, SAY_RECORDS));
    FOR_EACH (const mlr_entry_t, entry, entries) {
        write_entry(page, entries, entry);
    }
    html_add(page, "</ul></section>\n");
}

static void write_newest(const page_t *page, const mlr_results_t *all)
{
    if (all && all->hits.count > 0) {
        html_add(page, "<section><h2>%</h2>", say(page, SAY_NEWEST_RECORDS));
        hits_write(page, &all->hits, "h3");
        html_add(page, "</section>\n");
    }
}

/* A page starts at a name, and so knows its number only from the link that led to it. */
static const char *numbered(const page_t *page, const char *url, size_t number)
{
    if (!url || number < 2 || !strchr(url, '?')) {
        return url;
    }
    return mlr_url_with(page->pool, url, MLR_NUMBER_ARGUMENT, pool_number(page->pool, number));
}

static void write_paging(const page_t *page, const mlr_catalog_t *catalog)
{
    paging_t paging = {.previous = catalog->previous_page, .next = catalog->next_page};
    if (!text_equals(catalog->page, catalog->url) && !text_equals(paging.previous, catalog->url)) {
        paging.first = catalog->url;
    }
    const size_t number = catalog->page_number;
    if (number > 0) {
        paging.place = say_count(page, SAY_PAGE_NUMBER, number);
        paging.previous = numbered(page, paging.previous, number - 1);
        paging.next = numbered(page, paging.next, number + 1);
    }
    frame_write_paging(page, &paging);
}

/* The link to all records under the folder, those of its subfolders too. */
static void write_total(const page_t *page, const mlr_results_t *all)
{
    if (all && all->total > 0) {
        const message_t count = all->is_total_partial ? SAY_MORE_THAN_N_RECORDS : SAY_N_RECORDS;
        html_add(page, "<p><a href=\"%\" rel=\"nofollow\">%</a></p>",
                 page_url(page, all->sorted[MLR_SORT_TITLE]), say_count(page, count, all->total));
    }
}

static void embed_catalog(const page_t *page, const char *url, const char *title,
                          const char *const *dataset)
{
    rdf_graph_t *graph = graph_new(page->pool);
    graph->name = graph_iri(graph, url);
    graph->topic = graph_resource(graph, url, SCHEMA_DATA_CATALOG);
    graph_add_text(graph, graph->topic, SCHEMA_NAME, title);
    graph_add_text(graph, graph->topic, SCHEMA_DESCRIPTION, dataset[DATASET_DESCRIPTION]);
    graph_add_iri(graph, graph->topic, SCHEMA_URL, url);
    graph_add_iri(graph, graph->topic, SCHEMA_LICENSE, dataset[DATASET_LICENSE]);
    if (dataset[DATASET_PUBLISHER]) {
        rdf_term_t *publisher =
            graph_resource(graph, dataset[DATASET_PUBLISHER_URL], SCHEMA_ORGANIZATION);
        graph_add_text(graph, publisher, SCHEMA_NAME, dataset[DATASET_PUBLISHER]);
        graph_add(graph, graph->topic, SCHEMA_PUBLISHER, publisher);
    }
    graph_seal(graph, 0);
    frame_embed(page, graph);
}

void catalog_page_write(const page_t *page, const list_view_t *view)
{
    const mlr_catalog_t *catalog = view->catalog;
    const char *const *dataset = catalog->options->settings.dataset;
    const char *title = title_of(page, catalog);
    frame_begin(page, &(head_t){.title = title, .description = dataset[DATASET_DESCRIPTION]});
    html_add(page, "<header class=\"heading\">");
    write_heading(page, title, dataset);
    write_total(page, catalog->facets);
    html_add(page, "</header>\n");
    facets_begin(page, catalog->facets);
    write_folders(page, catalog);
    write_entries(page, &catalog->files);
    write_newest(page, catalog->facets);
    if (catalog->folders.count == 0 && catalog->files.count == 0) {
        html_add(page, "<div class=\"empty\"><h2>%</h2>", say(page, SAY_NO_RECORDS));
        if (text_equals(catalog->page, catalog->url) && !catalog->next_page) {
            html_add(page, "<p>%</p>", say(page, SAY_EMPTY_FOLDER));
        }
        html_add(page, "</div>\n");
    }
    write_paging(page, catalog);
    facets_end(page, catalog->url, catalog->facets);
    embed_catalog(page, catalog->url, title, dataset);
}
