/* Chooses the page for an item, and ends it with links to the other representations. */
#include "site/renderer.h"

#include "site/pages.h"

static bool write_item(output_t *page, const render_item_t *item)
{
    if (item->record) {
        record_page_write(page, item);
    } else if (item->catalog) {
        catalog_page_write(page, item);
    }
    return true;
}

static void begin_if_empty(output_t *page)
{
    if (!page->has_begun) {
        html_begin(page, "No records", NULL);
        html_add(&page->out, "<h1>No records</h1>\n");
    }
}

/* Links under a heading, which is written with the first of them. */
typedef struct {
    buffer_t *out;
    const char *heading;
    bool has_links;
} link_group_t;

static void add_link(link_group_t *group, const char *url, const char *label)
{
    if (!url) {
        return;
    }
    if (!group->has_links) {
        html_add(group->out, "<dt>%</dt><dd>", group->heading);
        group->has_links = true;
    }
    html_add_link(group->out, url, label, NULL);
    html_add(group->out, " ");
}

static void end_group(const link_group_t *group)
{
    if (group->has_links) {
        html_add(group->out, "</dd>\n");
    }
}

static void write_alternates(output_t *page, const mlr_alternate_list_t *alternates,
                             const mlr_catalog_t *catalog)
{
    begin_if_empty(page);
    html_add(&page->out, "<nav aria-label=\"Other representations\"><dl>\n");
    link_group_t formats = {.out = &page->out, .heading = "Formats"};
    FOR_EACH (const mlr_alternate_t, alternate, alternates) {
        if (!alternate->format) {
            add_link(&formats, alternate->url, "Source XML");
        } else if (!alternate->format->is_page) {
            add_link(&formats, alternate->url, alternate->format->label);
        }
    }
    end_group(&formats);

    link_group_t profiles = {.out = &page->out, .heading = "Profiles"};
    FOR_EACH (const mlr_alternate_t, alternate, alternates) {
        if (alternate->format && alternate->format->is_page) {
            add_link(&profiles, alternate->url, alternate->profile->label);
        }
    }
    end_group(&profiles);

    if (catalog) {
        link_group_t more = {.out = &page->out, .heading = "More"};
        add_link(&more, catalog->dump, "Dump of all records");
        add_link(&more, catalog->sitemap, "Sitemap");
        add_link(&more, catalog->form, "Convert a record of your own");
        end_group(&more);
    }
    html_add(&page->out, "</dl></nav>\n");
}

static void finish(output_t *page)
{
    begin_if_empty(page);
    html_end(page);
}

const renderer_t site_html = {
    .write = write_item,
    .write_alternates = write_alternates,
    .finish = finish,
};
