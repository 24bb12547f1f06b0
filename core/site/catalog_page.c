#include "site/catalog_page.h"

#include "util/pool.h"
#include "util/text.h"

static void write_line(buffer_t *out, const char *lead, const char *url, const char *text)
{
    if (url || text) {
        html_add(out, "<p class=\"soft\">%", lead);
        html_add_link(out, url, text ? text : url, NULL);
        html_add(out, "</p>\n");
    }
}

static void write_items(buffer_t *out, const char *heading, const list_t *items)
{
    if (items->count == 0) {
        return;
    }
    html_add(out, "<h2>%</h2>\n<ul class=\"entries\">\n", heading);
    FOR_EACH (const html_item_t, item, items) {
        html_add(out, "<li>");
        html_add_link(out, item->url, text_clean(out->pool, item->title), item->language);
        if (item->further_records > 0) {
            html_add(out, " <small>and %% more</small>", item->is_partial ? "at least " : "",
                     pool_number(out->pool, item->further_records));
        }
        html_add(out, "</li>\n");
    }
    html_add(out, "</ul>\n");
}

static void write_paging(buffer_t *out, const html_listing_t *listing)
{
    if (listing->first_page || listing->next_page) {
        html_add(out, "<nav aria-label=\"Pages\">");
        html_add(out, listing->first_page ? "<a href=\"%\">First page</a> " : "",
                 listing->first_page);
        html_add(out, listing->next_page ? "<a href=\"%\" rel=\"next\">Next page</a>" : "",
                 listing->next_page);
        html_add(out, "</nav>\n");
    }
}

void html_write_listing(output_t *page, const html_listing_t *listing)
{
    buffer_t *out = &page->out;
    const char *path = text_clean(out->pool, listing->path);
    const char *title =
        listing->title ? listing->title : text_join(out->pool, "Records in", " ", path);
    html_begin(page, title, NULL);
    write_line(out, "", listing->parent, listing->parent ? "Up one folder" : NULL);
    html_add_text(out, "h1", title, NULL);
    write_line(out, "Folder ", NULL, listing->title && listing->parent ? path : NULL);
    write_line(out, "Published by ", listing->publisher_url, listing->publisher);
    write_line(out, "Licence of the metadata: ", listing->license, NULL);
    write_items(out, "Folders", &listing->folders);
    write_items(out, "Records", &listing->files);
    html_add(out, listing->folders.count + listing->files.count ? "" : "<p>No records here.</p>\n");
    write_paging(out, listing);
}
