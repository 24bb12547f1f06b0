/* One page of a folder's catalog. */
#include "record/settings.h"
#include "site/pages.h"
#include "util/pool.h"
#include "util/text.h"

/* A line in small print. It shows the URL where there is no text, and nothing without either. */
static void write_line(buffer_t *out, const char *lead, const char *url, const char *text)
{
    if (!text) {
        text = url;
    }
    if (text) {
        html_add(out, "<p class=\"soft\">%", lead);
        html_add_link(out, url, text, NULL);
        html_add(out, "</p>\n");
    }
}

static void write_entry(buffer_t *out, const mlr_entry_t *entry)
{
    html_add(out, "<li>");
    if (entry->title) {
        html_add_link(out, entry->url, entry->title, entry->language);
    } else {
        html_add_link(out, entry->url, entry->name, NULL);
    }
    if (entry->records > 1) {
        html_add(out, " <small>and %% more</small>", entry->is_partial ? "at least " : "",
                 pool_number(out->pool, entry->records - 1));
    }
    html_add(out, "</li>\n");
}

static void write_entries(buffer_t *out, const char *heading, const mlr_entry_list_t *entries)
{
    if (entries->count == 0) {
        return;
    }
    html_add(out, "<h2>%</h2>\n<ul class=\"entries\">\n", heading);
    FOR_EACH (const mlr_entry_t, entry, entries) {
        write_entry(out, entry);
    }
    html_add(out, "</ul>\n");
}

static void write_paging(buffer_t *out, const mlr_catalog_t *catalog)
{
    const bool is_first = text_equals(catalog->page, catalog->url);
    if (is_first && !catalog->next_page) {
        return;
    }
    html_add(out, "<nav aria-label=\"Pages\">");
    if (!is_first) {
        html_add(out, "<a href=\"%\">First page</a> ", catalog->url);
    }
    if (catalog->next_page) {
        html_add(out, "<a href=\"%\" rel=\"next\">Next page</a>", catalog->next_page);
    }
    html_add(out, "</nav>\n");
}

void catalog_page_write(output_t *page, const render_item_t *item)
{
    const mlr_catalog_t *catalog = item->catalog;
    const char *const *dataset = item->settings->dataset;
    buffer_t *out = &page->out;
    const char *title = dataset[DATASET_TITLE];
    if (!title) {
        title = text_join(out->pool, "Records in", " ", catalog->path);
    }
    html_begin(page, title, NULL);
    if (catalog->parent) {
        write_line(out, "", catalog->parent, "Up one folder");
    }
    html_add_text(out, "h1", title, NULL);
    if (catalog->parent && dataset[DATASET_TITLE]) {
        write_line(out, "Folder ", NULL, catalog->path);
    }
    write_line(out, "Published by ", dataset[DATASET_PUBLISHER_URL], dataset[DATASET_PUBLISHER]);
    write_line(out, "Licence of the metadata: ", dataset[DATASET_LICENSE], NULL);

    write_entries(out, "Folders", &catalog->folders);
    write_entries(out, "Records", &catalog->files);
    if (catalog->folders.count == 0 && catalog->files.count == 0) {
        html_add(out, "<p>No records here.</p>\n");
    }
    write_paging(out, catalog);
}
