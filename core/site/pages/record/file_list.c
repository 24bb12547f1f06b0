/* A file of many records, as a list in pages whose entries lead to each record's own. */
#include "site/pages/frame.h"
#include "site/pages/pages.h"
#include "site/pages/record/package.h"
#include "site/wording/languages.h"
#include "site/wording/prose.h"
#include "util/pool.h"
#include "util/text.h"

enum { LONGEST_LINE = 240, LONGEST_NAME = 80, MOST_NAMES = 3 };

/* A list that a repository sends has no file, and the name of its script tells nothing. */
const char *file_list_title(const page_t *page, const record_t *first)
{
    const char *file = site_label_of_url(page->pool, page->site->canonical);
    if (!file || (first->header && !first->catalog)) {
        return say(page, SAY_RECORDS);
    }
    return say_with(page, SAY_RECORDS_IN, file);
}

void file_list_begin(const page_t *page, const record_t *first)
{
    const char *title = file_list_title(page, first);
    frame_begin(page, &(head_t){.title = title});
    html_add(page, "<header class=\"heading\">");
    package_write_kind(page, page->site->zip_kind);
    html_add_text(page, "h1", title, NULL);
    if (page->site->zip_kind) {
        html_add(page, "<div class=\"lead\">");
        package_write_download(page);
        html_add(page, "</div>");
    }
    html_add(page, "</header>\n<section><ul class=\"entries\">\n");
}

static void write_names(const page_t *page, const summary_t *summary)
{
    buffer_t names = buffer_make(page->pool);
    size_t count = 0;
    FOR_EACH (const summary_credit_t, credit, &summary->credits) {
        if (credit->agent->name && text_equals(credit->role, "author") && ++count <= MOST_NAMES) {
            buffer_add_part(&names, "; ",
                            prose_excerpt(page->pool, credit->agent->name->text, LONGEST_NAME));
        }
    }
    if (count > 0) {
        html_add(page, "<p class=\"people\">% %</p>", buffer_text(&names),
                 count > MOST_NAMES ? say(page, SAY_AND_OTHERS) : NULL);
    }
}

void file_list_add(const page_t *page, const record_view_t *view)
{
    const record_t *record = view->record;
    const value_t *title = value_for_visitor(page, &view->summary->titles);
    const value_t *text = value_for_visitor(page, &view->summary->descriptions);
    const char *url =
        site_document_page(page->pool, page->site, MLR_RECORD_ARGUMENT, view->address);
    const char *line = prose_excerpt(page->pool, value_string(title), LONGEST_LINE);
    /* With this, the resource's own IRI leads a browser to its entry. */
    const char *fragment = html_own_fragment(page, record->resource);
    if (fragment) {
        html_add(page, "<li id=\"%\"><h2>", fragment + 1);
    } else {
        html_add(page, "<li><h2>");
    }
    html_add_link(page, page_url(page, url),
                  line ? line : say(page, record->kind ? SAY_UNTITLED : SAY_DELETED),
                  line ? title->language : NULL);
    html_add(page, "</h2>");
    write_names(page, view->summary);
    if (text) {
        html_add_text(page, "p", prose_excerpt(page->pool, text->text, LONGEST_LINE),
                      text->language);
    } else if (!line && record->header) {
        html_add_verbatim(page, "p",
                          text_excerpt(page->pool, record->header->identifier, LONGEST_LINE), NULL);
    }
    html_add(page, "</li>\n");
}

static const char *url_of_page(const page_t *page, size_t number)
{
    return site_document_page(page->pool, page->site, MLR_PAGE_ARGUMENT,
                              pool_number(page->pool, number));
}

void file_list_end(const page_t *page, size_t number, size_t records)
{
    apr_pool_t *pool = page->pool;
    const size_t pages = (records + FILE_LIST_LENGTH - 1) / FILE_LIST_LENGTH;
    const paging_t paging = {
        .first = number > 2 ? url_of_page(page, 1) : NULL,
        .previous = number > 1 ? url_of_page(page, number - 1) : NULL,
        .next = number < pages ? url_of_page(page, number + 1) : NULL,
        .place = message_with(pool, page->site->language, SAY_PAGE_OF, say_number(page, number),
                              say_number(page, pages)),
    };
    html_add(page, "</ul><p class=\"soft\">%</p></section>\n",
             say_count(page, SAY_N_RECORDS, records));
    frame_write_paging(page, &paging);
}
