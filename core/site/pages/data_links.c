/* Says of each link what it gives. */
#include "site/pages/data_links.h"

#include "site/pages/frame.h"
#include "site/pages/statements.h"

static void write_link(const page_t *page, const char *url, const char *label)
{
    html_add(page, "<dd><a href=\"%\">%</a></dd>", url, label);
}

static void write_rows(const page_t *page, const mlr_alternate_list_t *alternates)
{
    const mlr_alternate_t *last = NULL;
    bool is_among_profiles = false;
    FOR_EACH (const mlr_alternate_t, alternate, alternates) {
        if (!alternate->format) {
            html_add(page, "<dt>%</dt>", say(page, SAY_SOURCE));
            write_link(page, alternate->url, page->site->zip_kind ? "ZIP" : "XML");
            continue;
        }
        if (!last) {
            html_add(page, "\n<dt>%</dt>",
                     alternate->profile ? say_with(page, SAY_AS_RDF_IN, alternate->profile->label)
                                        : say(page, SAY_FORMATS));
        } else if (alternate->profile != last->profile && !is_among_profiles) {
            html_add(page, "\n<dt>%</dt>", say(page, SAY_PROFILES));
            is_among_profiles = true;
        }
        if (is_among_profiles) {
            html_add(page, "<dd><a href=\"%\">% (%)</a></dd>", alternate->url,
                     alternate->profile->label, alternate->format->label);
        } else {
            write_link(page, alternate->url, alternate->format->label);
        }
        last = alternate;
    }
}

void data_links_write_statements(const page_t *page, const record_view_t *view)
{
    size_t start = page->out->length;
    frame_embed(page, view->embedded);
    html_take_back_if_full(page, start);
    html_add(page, "<details class=\"statements\"><summary>%", say(page, SAY_STATEMENTS));
    if (view->profile) {
        html_add(page, " <small>%</small>", view->profile->label);
    }
    html_add(page, "</summary>");
    start = page->out->length;
    html_add(page, "<div lang=\"en\">\n");
    html_write_statements(page, view->graph);
    html_add(page, "</div>");
    if (html_take_back_if_full(page, start)) {
        html_add(page, "<p>%</p>", say(page, SAY_TOO_MANY_STATEMENTS));
    }
    html_add(page, "</details>\n");
}

void data_links_write(const page_t *page, const mlr_alternate_list_t *alternates,
                      const record_view_t *view)
{
    html_add(page, "<section class=\"data\"><h2>%</h2>", say(page, SAY_FOR_MACHINES));
    if (alternates->count > 0) {
        html_add(page, "<dl>");
        write_rows(page, alternates);
        html_add(page, "</dl>\n");
    }
    if (view) {
        data_links_write_statements(page, view);
    }
    html_add(page, "</section>\n");
}
