/* A record as a person would want it: its summary, and then every statement of its graph. */
#include "site/pages/data_links.h"
#include "site/pages/frame.h"
#include "site/pages/pages.h"
#include "site/pages/record/facts.h"
#include "site/pages/record/package.h"
#include "site/pages/record/people.h"
#include "site/pages/record/rights.h"
#include "site/wording/languages.h"
#include "site/wording/prose.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

enum { LONGEST_ADDRESS = 60, LONG_TITLE = 120 };

typedef struct {
    const page_t *page;
    const record_view_t *view;
    const summary_t *summary;
    const value_t *title;
    const char *cite_as; /* or NULL */
    const char *lead;    /* the link to the resource, or NULL */
    const char *title_element;
    const char *heading_element;
} article_t;

static const value_t *title_of(const page_t *page, const record_t *record, const summary_t *summary)
{
    const value_t *title = value_for_visitor(page, &summary->titles);
    if (title) {
        return title;
    }
    value_t *stand_in = pool_calloc(page->pool, sizeof *stand_in);
    stand_in->text = say(page, record->kind ? SAY_UNTITLED : SAY_DELETED);
    return stand_in;
}

static const char *first_web_iri(apr_pool_t *pool, const value_list_t *values)
{
    FOR_EACH (const value_t, value, values) {
        if (iri_is_web(value->text) && iri_is_valid(pool, value->text)) {
            return value->text;
        }
    }
    return NULL;
}

/* `level` is that of its title, 1 or 2. */
static article_t article_of(const page_t *page, const record_view_t *view, int level)
{
    const summary_t *summary = view->summary;
    article_t article = {
        .page = page,
        .view = view,
        .summary = summary,
        .title = title_of(page, view->record, summary),
        .cite_as = summary_lasting_iri(page->pool, summary),
        .lead = first_web_iri(page->pool, &summary->links),
        .title_element = level == 1 ? "h1" : "h2",
        .heading_element = level == 1 ? "h2" : "h3",
    };
    if (!article.lead) {
        article.lead = article.cite_as;
    }
    return article;
}

static void write_other_titles(const article_t *article, const value_list_t *titles)
{
    FOR_EACH (const value_t, title, titles) {
        if (!text_equals(title->text, article->title->text) && !html_is_half_full(article->page)) {
            html_add_text(article->page, "p", title->text, title->language);
        }
    }
}

/* What kind of package this is, or which one it belongs to. */
static void write_kind(const page_t *page, const record_context_t *context)
{
    if (!context->whole) {
        package_write_kind(page,
                           context->package_kind ? context->package_kind : page->site->zip_kind);
    } else {
        const char *url = site_document_page(page->pool, page->site, MLR_RECORD_ARGUMENT, NULL);
        html_add(page, "<p class=\"whole\">% ", say(page, SAY_PART_OF));
        html_add_link(page, page_url(page, url),
                      context->whole_title ? context->whole_title : say(page, SAY_PACKAGE), NULL);
        html_add(page, "</p>");
    }
}

static void write_lead(const article_t *article)
{
    const page_t *page = article->page;
    if (!article->lead && !page->site->zip_kind) {
        return;
    }
    html_add(page, "\n<div class=\"lead\">");
    package_write_download(page);
    if (article->lead) {
        html_add(page, "<a class=\"button\" href=\"%\">%</a> <small dir=\"ltr\">%</small>",
                 article->lead, say(page, SAY_OPEN),
                 prose_excerpt(page->pool, iri_without_scheme(article->lead), LONGEST_ADDRESS));
    }
    html_add(page, "</div>\n");
}

static void write_heading(const article_t *article, const people_t *people)
{
    const page_t *page = article->page;
    const value_t *title = article->title;
    html_add(page, "<header class=\"%\">", strlen(title->text) > LONG_TITLE ? "long" : NULL);
    write_kind(page, &article->view->record->context);
    html_add_text(page, article->title_element, title->text, title->language);
    write_other_titles(article, &article->summary->titles);
    write_other_titles(article, &article->summary->other_titles);
    write_lead(article);
    people_write_byline(page, people);
    html_add(page, "</header>\n");
}

/* Where the visitor's language is among them, the descriptions in other languages are folded. */
static void write_descriptions(const page_t *page, const value_list_t *descriptions)
{
    const value_t *first = value_for_visitor(page, descriptions);
    if (!first) {
        return;
    }
    const bool folds = languages_match(first->language, say(page, SAY_LANGUAGE_TAG));
    value_list_t folded = {0};
    html_add(page, "<div class=\"prose\">");
    html_add_paragraphs(page, first->text, first->language);
    FOR_EACH (const value_t, text, descriptions) {
        if (text_equals(text->text, first->text) || html_is_half_full(page)) {
            continue;
        }
        if (folds && text->language && !languages_match(text->language, first->language)) {
            LIST_ADD(page->pool, &folded, text);
        } else {
            html_add_paragraphs(page, text->text, text->language);
        }
    }
    if (folded.count > 0) {
        html_add(page, "<details><summary>%</summary>", say(page, SAY_OTHER_LANGUAGES));
        FOR_EACH (const value_t, text, &folded) {
            if (!html_is_half_full(page)) {
                html_add_paragraphs(page, text->text, text->language);
            }
        }
        html_add(page, "</details>");
    }
    html_add(page, "</div>\n");
}

/* The key facts come between the description and the rest, which is their place on a phone. The
 * caller opens the article, and closes it after the last `div`, which is left open too. */
static void write_article(const article_t *article)
{
    const page_t *page = article->page;
    const record_t *record = article->view->record;
    const summary_t *summary = article->summary;
    const people_t people = people_of(page, record, summary);
    rows_t rows = {.page = page, .heading_element = article->heading_element};
    write_heading(article, &people);
    write_descriptions(page, &summary->descriptions);
    html_add(page, "<div class=\"card\">");
    facts_write_key_facts(&rows, record, summary);
    if (record->kind) {
        rights_write_section(&rows, summary,
                             summary->titles.count > 0 ? article->title->text : NULL,
                             article->lead ? article->lead : page->site->canonical);
    }
    html_add(page, "</div>\n<div class=\"rest\">");
    package_write_outline(page, &record->context.outline, article->heading_element);
    facts_write_topics(&rows, record, summary);
    people_write_section(&rows, &people);
    facts_write_references(&rows, record, summary, article->lead);
    /* Every record has a section on rights, so one section means that it has no other. */
    if (rows.sections == 1 && record->kind && summary->descriptions.count == 0 &&
        !people.has_byline && summary->licenses.count == 0 && summary->rights.count == 0 &&
        record->context.outline.count == 0) {
        html_add(page, "<p class=\"soft\">%</p>\n", say(page, SAY_SAYS_LITTLE));
    }
}

void record_page_write(const page_t *page, const record_view_t *view)
{
    const article_t article = article_of(page, view, 1);
    const head_t head = {
        .title = article.title->text,
        .description = value_string(value_for_visitor(page, &article.summary->descriptions)),
        .cite_as = article.cite_as,
    };
    frame_begin(page, &head);
    html_add(page, "<article>\n");
    write_article(&article);
    html_add(page, "</div></article>\n");
    data_links_write(page, &page->site->alternates, view);
}

void record_page_write_preview(const page_t *page, const record_view_t *view)
{
    const article_t article = article_of(page, view, 2);
    html_add(page, "<article class=\"preview\">\n");
    write_article(&article);
    html_add(page, "</div></article>\n");
}

void record_page_begin_many(const page_t *page, const record_view_t *first)
{
    const char *title = file_list_title(page, first->record);
    frame_begin(page, &(head_t){.title = title, .layout = "many"});
    html_add(page, "<header class=\"heading\">");
    html_add_text(page, "h1", title, NULL);
    html_add(page, "<p><a href=\"#contents\">%</a></p></header>\n", say(page, SAY_CONTENTS));
}

void record_page_add(const page_t *page, const record_view_t *view, toc_t *toc)
{
    const article_t article = article_of(page, view, 2);
    html_add(page, "<article id=\"%\">\n", toc_next_id(page->pool, toc));
    write_article(&article);
    data_links_write_statements(page, view);
    html_add(page, "</div></article>\n");
    toc_add(page, toc, article.title);
}
