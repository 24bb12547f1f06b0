/* Chooses the page for an item, and keeps what a page needs from one item to the next. */
#include "site/renderer.h"

#include "site/frame.h"
#include "site/pages.h"
#include "util/pool.h"

/* It is kept with the output's pool, and so is not taken back with the output. That does no harm:
 * the context is the same for every record, and a record enters the contents as its last step. */
typedef struct state {
    const output_t *output;
    const site_t *site;
    contents_t contents;
    struct state *next; /* of another output in the same pool */
} state_t;

static state_t *state_of(const output_t *output)
{
    static const char key[] = "mlr-site";
    apr_pool_t *pool = output->out.pool;
    void *first = NULL;
    apr_pool_userdata_get(&first, key, pool);
    for (state_t *state = first; state; state = state->next) {
        if (state->output == output) {
            return state;
        }
    }
    state_t *state = pool_alloc(pool, sizeof *state);
    *state = (state_t){.output = output, .contents.pool = pool, .next = first};
    apr_pool_userdata_setn(state, key, NULL, pool);
    return state;
}

void site_use(output_t *output, const site_t *site)
{
    state_of(output)->site = site;
}

/* `item` may be NULL. */
static page_t page_of(output_t *output, const render_item_t *item)
{
    state_t *state = state_of(output);
    if (!state->site) {
        state->site = site_of(output->out.pool, output->reader, item);
    }
    page_t page = {.out = &output->out, .pool = output->out.pool, .site = state->site};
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
            record_page_begin_many(&page, item);
        }
        record_page_add(&page, item, &state_of(output)->contents);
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
    contents_write(&page, &state_of(output)->contents);
    frame_end(&page);
}

const renderer_t site_html = {
    .write = write_item,
    .write_alternates = write_alternates,
    .finish = finish,
};
