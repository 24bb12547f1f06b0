/* Chooses the page for an item, and keeps what a page needs from one item to the next. */
#include "site/renderer.h"

#include "site/pages/frame.h"
#include "site/pages/pages.h"
#include "util/pool.h"

/* Output that is taken back needs no change here: the site is the same for every record, and a
 * record enters the table of contents as its last step. */
typedef struct page_state {
    const site_t *site;
    toc_t toc;
} page_state_t;

/* `item` may be NULL. */
static page_t page_of(output_t *output, const render_item_t *item)
{
    apr_pool_t *pool = output->out.pool;
    if (!output->page) {
        const page_state_t state = {.site = site_of(pool, output->visitor, item), .toc.pool = pool};
        output->page = pool_memdup(pool, &state, sizeof state);
    }
    page_t page = {.out = &output->out, .pool = pool, .site = output->page->site};
    if (item && item->record) {
        page.pool = item->record->pool;
    }
    return page;
}

static bool write_item(output_t *output, const render_item_t *item)
{
    if (!item->record && !item->catalog) {
        return true;
    }
    const page_t page = page_of(output, item);
    if (item->results) {
        results_page_write(&page, item);
    } else if (!item->record) {
        catalog_page_write(&page, item);
    } else if (output->is_alone && !output->has_begun) {
        record_page_write(&page, item);
    } else {
        if (!output->has_begun) {
            record_page_begin_many(&page, item, &output->page->toc);
        }
        record_page_add(&page, item, &output->page->toc);
    }
    output->has_begun = true;
    return true;
}

static page_t begun_page_of(output_t *output)
{
    const page_t page = page_of(output, NULL);
    if (!output->has_begun) {
        const char *title = say(&page, SAY_NO_RECORDS);
        frame_begin(&page, &(head_t){.title = title});
        html_add(&page, "<div class=\"empty\"><h1>%</h1></div>\n", title);
        output->has_begun = true;
    }
    return page;
}

static void write_alternates(output_t *output, const mlr_alternate_list_t *alternates,
                             const mlr_catalog_t *catalog)
{
    const page_t page = begun_page_of(output);
    frame_write_alternates(&page, alternates, catalog);
}

static void finish(output_t *output)
{
    const page_t page = begun_page_of(output);
    toc_write(&page, &output->page->toc);
    frame_end(&page);
}

const renderer_t site_html = {
    .write = write_item,
    .write_alternates = write_alternates,
    .finish = finish,
};
