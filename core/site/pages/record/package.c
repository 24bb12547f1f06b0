/* Nests the entries of an outline by their depth. */
#include "site/pages/record/package.h"

#include "site/wording/codes.h"
#include "util/pool.h"

void package_write_kind(const page_t *page, const char *kind)
{
    if (kind) {
        html_add(page, "<p class=\"kind\">% · %</p>", say(page, SAY_PACKAGE), kind);
    }
}

void package_write_download(const page_t *page)
{
    const site_t *site = page->site;
    if (site->document && site->zip_kind) {
        html_add(page,
                 "<a class=\"button download\" href=\"%\" download>% <span>(ZIP, %)</span></a> ",
                 site_source_url(page->pool, site), say(page, SAY_DOWNLOAD_PACKAGE),
                 words_for_size(page->pool, site->language, site->document->length));
    }
}

static void write_entry(const page_t *page, const outline_entry_t *entry)
{
    const char *url = NULL;
    if (entry->position > 0) {
        url = site_document_page(page->pool, page->site, MLR_RECORD_ARGUMENT,
                                 pool_number(page->pool, entry->position));
    }
    html_add(page, "<li>");
    html_add_link(page, page_url(page, url), entry->title ? entry->title : say(page, SAY_UNTITLED),
                  NULL);
}

/* Ends the open entry, and the lists that are deeper than `next`. */
static void end_entry(const page_t *page, size_t depth, size_t next)
{
    html_add(page, "</li>\n");
    for (; depth > next; depth--) {
        html_add(page, "</ul></li>\n");
    }
}

void package_write_outline(const page_t *page, const outline_t *outline,
                           const char *heading_element)
{
    if (outline->count == 0) {
        return;
    }
    html_add(page, "<section class=\"outline\"><%>%</%>", heading_element, say(page, SAY_CONTENTS),
             heading_element);
    size_t depth = 0;
    size_t shown = 0;
    for (; shown < outline->count && (shown == 0 || !html_is_half_full(page)); shown++) {
        const outline_entry_t *entry = outline->items[shown];
        const size_t next = entry->depth > 0 ? entry->depth : 1;
        if (entry->depth == 0 && shown > 0 && outline->items[shown - 1]->depth > 0) {
            end_entry(page, depth, 1);
            html_add(page, "</ul><p class=\"soft\">%</p>", say(page, SAY_OTHER_PARTS));
            depth = 0;
        }
        if (next > depth) {
            html_add(page, "<ul>");
            depth++;
        } else {
            end_entry(page, depth, next);
            depth = next;
        }
        write_entry(page, entry);
    }
    end_entry(page, depth, 1);
    html_add(page, "</ul>\n");
    if (shown < outline->count || outline->count == OUTLINE_MOST_ENTRIES) {
        const char *list = site_document_page(page->pool, page->site, MLR_PAGE_ARGUMENT, "1");
        html_add(page, "<p class=\"soft\">% ", say(page, SAY_CONTENTS_CUT));
        if (list) {
            html_add_link(page, page_url(page, list), say(page, SAY_ALL_RECORDS), NULL);
        }
        html_add(page, "</p>");
    }
    html_add(page, "</section>\n");
}
