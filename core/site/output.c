/* Chooses the page for a view, and ends its frame. */
#include "site/output.h"

#include "site/pages/data_links.h"
#include "site/pages/frame.h"
#include "site/pages/pages.h"

static page_t page_of(output_t *output, const page_state_t *state)
{
    return (page_t){.out = &output->out, .pool = output->out.pool, .site = state->site};
}

static void start(const output_t *output, page_state_t *state, const site_t *site)
{
    state->site = site;
    state->toc = (toc_t){.pool = output->out.pool};
}

void site_write_record(output_t *output, page_state_t *state, const record_view_t *view)
{
    if (!output->has_begun) {
        start(output, state, site_of_record(output->out.pool, state->visitor, view));
    }
    page_t page = page_of(output, state);
    page.pool = view->record->pool;
    if (output->is_alone && !output->has_begun) {
        record_page_write(&page, view);
    } else if (state->list_page > 0) {
        if (!output->has_begun) {
            file_list_begin(&page, view->record);
        }
        file_list_add(&page, view);
    } else if (state->is_bounded && html_is_half_full(&page)) {
        state->toc.records++;
    } else {
        if (!output->has_begun) {
            record_page_begin_many(&page, view);
        }
        record_page_add(&page, view, &state->toc);
    }
    output->has_begun = true;
}

void site_write_list(output_t *output, page_state_t *state, const list_view_t *view)
{
    start(output, state, site_of_list(output->out.pool, state->visitor, view));
    const page_t page = page_of(output, state);
    if (view->results) {
        results_page_write(&page, view);
    } else {
        catalog_page_write(&page, view);
    }
    frame_write_alternates(&page, &view->alternates, view->catalog);
    output->has_begun = true;
}

/* A page that has had no record says so. */
static page_t begun_page_of(output_t *output, page_state_t *state)
{
    if (output->has_begun) {
        return page_of(output, state);
    }
    start(output, state, site_of(output->out.pool, state->visitor));
    const page_t page = page_of(output, state);
    const char *title = say(&page, SAY_NO_RECORDS);
    frame_begin(&page, &(head_t){.title = title});
    html_add(&page, "<div class=\"empty\"><h1>%</h1></div>\n", title);
    output->has_begun = true;
    return page;
}

void site_end_document(output_t *output, page_state_t *state, size_t records,
                       const mlr_alternate_list_t *alternates)
{
    const page_t page = begun_page_of(output, state);
    if (state->list_page > 0 && records > 0) {
        file_list_end(&page, state->list_page, records);
    }
    data_links_write(&page, alternates, NULL);
}

const char *site_preview(apr_pool_t *pool, const mlr_visitor_t *visitor, const record_view_t *view)
{
    buffer_t out = buffer_make(pool);
    const page_t page = {.out = &out, .pool = pool, .site = site_of(pool, visitor)};
    record_page_write_preview(&page, view);
    return buffer_text(&out);
}

void site_finish(output_t *output, page_state_t *state)
{
    const page_t page = begun_page_of(output, state);
    toc_write(&page, &state->toc);
    frame_end(&page);
}
