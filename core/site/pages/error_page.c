/* The page that says why a request failed, and where to go from there. */
#include "site/pages/frame.h"
#include "site/pages/pages.h"
#include "site/pages/search_box.h"
#include "util/pool.h"

static message_t title_of(const mlr_error_t *error)
{
    switch (error->status) {
    case 404:
    case 410:
        return SAY_NOT_FOUND;
    case 413:
        return SAY_TOO_LARGE;
    case 503:
        return SAY_UNAVAILABLE;
    default:
        return error->source ? SAY_BROKEN : SAY_BAD_REQUEST;
    }
}

void error_page_write(const page_t *page, const mlr_error_t *error)
{
    const site_t *site = page->site;
    const char *title = say(page, title_of(error));
    frame_begin(page, &(head_t){.title = title});
    html_add(page, "<div class=\"empty\"><p class=\"kind\">%</p><h1>%</h1>\n",
             say_with(page, SAY_ERROR_STATUS, pool_number(page->pool, (size_t)error->status)),
             title);
    if (error->refused) {
        html_add(page, "<p class=\"error\">%</p>\n", search_box_fault(page, error->refused));
    } else if (error->cause) {
        html_add(page, "<div class=\"error\"><b>%</b>", say(page, SAY_CAUSE));
        html_add_verbatim(page, "p", error->cause, "en");
        html_add(page, "</div>\n");
    }
    const char *back = site->home;
    if (site->trail.count > 0) {
        back = site->trail.items[site->trail.count - 1]->url;
    }
    if (back) {
        html_add(page, "<p><a class=\"button\" href=\"%\">%</a></p>\n", page_url(page, back),
                 say(page, SAY_BACK));
    }
    frame_write_link(page, page_url(page, error->next_page), SAY_NEXT_PAGE);
    frame_write_link(page, error->source, SAY_SOURCE_AS_IT_IS);
    frame_write_link(page, page_url(page, error->form), SAY_OWN_RECORD);
    html_add(page, "</div>\n");
    frame_end(page);
}
