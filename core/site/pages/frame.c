/* Writes the head, the masthead and the foot of a page. */
#include "site/pages/frame.h"

#include "rdf/renderer.h"
#include "site/pages/search_box.h"
#include "site/wording/prose.h"
#include "util/text.h"

enum { LONGEST_TITLE = 200, LONGEST_DESCRIPTION = 240 };

/* The build makes it from style.css. */
extern const char site_style[];

static void write_property(const page_t *page, const char *property, const char *content)
{
    if (content) {
        html_add(page, "<meta property=\"og:%\" content=\"%\">\n", property, content);
    }
}

static void write_relation(const page_t *page, const char *relation, const char *url)
{
    if (url) {
        html_add(page, "<link rel=\"%\" href=\"%\">\n", relation, url);
    }
}

static bool is_data(const mlr_alternate_t *alternate)
{
    return !alternate->format || !alternate->format->is_page;
}

/* The source, and the formats of the first profile. */
static void write_alternate_links(const page_t *page)
{
    const mlr_alternate_t *first = NULL;
    FOR_EACH (const mlr_alternate_t, alternate, &page->site->alternates) {
        const char *type = page->site->zip_kind ? "application/zip" : "application/xml";
        if (alternate->format) {
            type = alternate->format->media_type;
            first = first ? first : alternate;
        }
        if (is_data(alternate) && (!first || alternate->profile == first->profile)) {
            html_add(page, "<link rel=\"alternate\" type=\"%\" href=\"%\">\n", type,
                     alternate->url);
            html_add(page, "<link rel=\"describedby\" type=\"%\" href=\"%\">\n", type,
                     alternate->url);
        }
    }
}

static void write_head(const page_t *page, const head_t *head)
{
    const site_t *site = page->site;
    const char *title = prose_excerpt(page->pool, head->title, LONGEST_TITLE);
    const char *description = prose_excerpt(page->pool, head->description, LONGEST_DESCRIPTION);
    const char *suffix = text_equals(title, site->name) ? NULL : site->name;
    html_add(page,
             "<head>\n<meta charset=\"utf-8\">\n"
             "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
             "<title>%</title>\n",
             text_clean(page->pool, text_join(page->pool, title, " · ", suffix)));
    if (description) {
        html_add(page, "<meta name=\"description\" content=\"%\">\n", description);
    }
    write_property(page, "type", "website");
    write_property(page, "title", title);
    write_property(page, "description", description);
    write_property(page, "url", site->canonical);
    write_property(page, "site_name", text_clean(page->pool, site->name));
    write_relation(page, "canonical", site->canonical);
    write_relation(page, "cite-as", head->cite_as);
    write_alternate_links(page);
    html_add(page, "<style>\n");
    buffer_add_text(page->out, site_style);
    html_add(page, "</style>\n");
    write_relation(page, "stylesheet", site->stylesheet);
    html_add(page, "</head>\n");
}

static void write_masthead(const page_t *page)
{
    const site_t *site = page->site;
    html_add(page, "<header class=\"masthead\"><a class=\"skip\" href=\"#content\">%</a>\n",
             say(page, SAY_SKIP));
    html_add(page, "<p class=\"brand\">");
    html_add_link(page, page_url(page, site->home),
                  site->name ? site->name : say(page, SAY_CATALOG), NULL);
    html_add(page, "</p>\n");
    search_box_write(page);
    html_add(page, "</header>\n");
}

static const char *label_in_trail(const page_t *page, const mlr_link_t *link)
{
    if (!link->label || text_equals(link->url, page->site->home)) {
        return say(page, SAY_CATALOG);
    }
    return text_clean(page->pool, link->label);
}

static void write_trail(const page_t *page)
{
    if (page->site->trail.count == 0) {
        return;
    }
    html_add(page, "<nav class=\"trail\" aria-label=\"%\"><ol>", say(page, SAY_TRAIL));
    FOR_EACH (const mlr_link_t, link, &page->site->trail) {
        html_add(page, "<li>");
        html_add_link(page, page_url(page, link->url), label_in_trail(page, link), NULL);
        html_add(page, "</li>");
    }
    html_add(page, "</ol></nav>\n");
}

void frame_begin(const page_t *page, const head_t *head)
{
    html_add(page, "<!DOCTYPE html>\n<html lang=\"%\">\n", say(page, SAY_LANGUAGE_TAG));
    write_head(page, head);
    html_add(page, "<body>\n");
    write_masthead(page);
    write_trail(page);
    html_add(page, "<main id=\"content\" class=\"%\">\n", head->layout);
}

static void write_languages(const page_t *page)
{
    html_add(page, "<footer><nav aria-label=\"%\"><ul>", say(page, SAY_PAGE_LANGUAGE));
    for (site_language_t language = 0; language < SITE_LANGUAGES; language++) {
        const char *tag = message(language, SAY_LANGUAGE_TAG);
        const char *url = mlr_url_with(page->pool, page->site->url, MLR_LANGUAGE_ARGUMENT, tag);
        if (page->site->has_form) {
            html_add(page,
                     "<li><button form=\"" FRAME_FORM
                     "\" formaction=\"%\" name=\"language\" value=\"%\"",
                     url, tag);
        } else {
            html_add(page, "<li><a href=\"%\" rel=\"nofollow\" hreflang=\"%\"", url, tag);
        }
        if (language == page->site->language) {
            html_add(page, " aria-current=\"true\"");
        }
        html_add(page, " lang=\"%\">%</%></li>", tag, message(language, SAY_LANGUAGE_NAME),
                 page->site->has_form ? "button" : "a");
    }
    html_add(page, "</ul></nav></footer>\n");
}

void frame_end(const page_t *page)
{
    html_add(page, "</main>\n");
    if (page->site->url) {
        write_languages(page);
    }
    html_add(page, "</body>\n</html>\n");
}

void frame_write_link(const page_t *page, const char *url, message_t label)
{
    if (url) {
        html_add(page, "<p><a href=\"%\">%</a></p>\n", url, say(page, label));
    }
}

static void write_page_link(const page_t *page, const char *url, const char *relation,
                            message_t label)
{
    if (url) {
        html_add(page, "<a href=\"%\" rel=\"%\">%</a> ", page_url(page, url), relation,
                 say(page, label));
    }
}

void frame_write_paging(const page_t *page, const paging_t *paging)
{
    if (!paging->first && !paging->previous && !paging->next) {
        return;
    }
    html_add(page, "<nav class=\"paging\" aria-label=\"%\">", say(page, SAY_PAGES));
    write_page_link(page, paging->first, "first", SAY_FIRST_PAGE);
    write_page_link(page, paging->previous, "prev", SAY_PREVIOUS_PAGE);
    if (paging->place) {
        html_add(page, "<span class=\"soft\">%</span> ", paging->place);
    }
    write_page_link(page, paging->next, "next", SAY_NEXT_PAGE);
    html_add(page, "</nav>\n");
}

/* Links under a heading, which is written with the first of them. */
typedef struct {
    const page_t *page;
    message_t heading;
    bool has_links;
} link_group_t;

static void add_link(link_group_t *group, const char *url, const char *label)
{
    if (!url) {
        return;
    }
    if (!group->has_links) {
        html_add(group->page, "\n<dt>%</dt>", say(group->page, group->heading));
        group->has_links = true;
    }
    html_add(group->page, "<dd>");
    html_add_link(group->page, url, label, NULL);
    html_add(group->page, "</dd>");
}

/* A dump that was made elsewhere tells its format only by its name. */
static const char *label_of_dump(const page_t *page, const mlr_catalog_t *catalog)
{
    if (text_equals(skip_prefix_nocase(catalog->dump, catalog->url), "?dump")) {
        return say_with(page, SAY_DUMP, mlr_format_named("nquads")->label);
    }
    return say_with(page, SAY_DUMP, site_label_of_url(page->pool, catalog->dump));
}

void frame_write_alternates(const page_t *page, const mlr_alternate_list_t *alternates,
                            const mlr_catalog_t *catalog)
{
    html_add(page, "<nav class=\"colophon\" aria-label=\"%\"><dl>", say(page, SAY_FOR_MACHINES));
    link_group_t formats = {.page = page, .heading = SAY_FORMATS};
    FOR_EACH (const mlr_alternate_t, alternate, alternates) {
        if (is_data(alternate)) {
            add_link(&formats, alternate->url, alternate->format->label);
        }
    }
    link_group_t more = {.page = page, .heading = SAY_MORE};
    add_link(&more, catalog->dump, label_of_dump(page, catalog));
    if (catalog->endpoint) {
        add_link(&more, mlr_url_with(page->pool, catalog->endpoint, "verb", "Identify"), "OAI-PMH");
    }
    add_link(&more, catalog->sitemap, say(page, SAY_SITEMAP));
    add_link(&more, page_url(page, catalog->form), say(page, SAY_OWN_RECORD));
    html_add(page, "</dl></nav>\n");
}

void frame_embed(const page_t *page, const rdf_graph_t *graph)
{
    html_add(page, "<script type=\"application/ld+json\">\n");
    rdf_jsonld_embed(page->out, graph);
    html_add(page, "\n</script>\n");
}
