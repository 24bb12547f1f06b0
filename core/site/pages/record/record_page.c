/* A record as a person would want it: its summary, and then every statement of its graph. */
#include "site/pages/frame.h"
#include "site/pages/pages.h"
#include "site/pages/record/facts.h"
#include "site/pages/record/people.h"
#include "site/pages/statements.h"
#include "site/wording/choice.h"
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
    mlr_link_t package;  /* that it is part of; it may have no URL */
    const char *title_element;
    const char *heading_element;
} article_t;

static const value_t *title_of(const page_t *page, const record_t *record, const summary_t *summary)
{
    const value_t *title = choice_for_visitor(page, &summary->titles);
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

static article_t article_of(const page_t *page, const record_view_t *view)
{
    const summary_t *summary = view->summary;
    article_t article = {
        .page = page,
        .view = view,
        .summary = summary,
        .title = title_of(page, view->record, summary),
        .cite_as = summary_lasting_iri(page->pool, summary),
        .lead = first_web_iri(page->pool, &summary->links),
    };
    if (!article.lead) {
        article.lead = article.cite_as;
    }
    return article;
}

static void write_other_titles(const article_t *article, const value_list_t *titles)
{
    FOR_EACH (const value_t, title, titles) {
        if (!text_equals(title->text, article->title->text)) {
            html_add_text(article->page, "p", title->text, title->language);
        }
    }
}

static void write_heading(const article_t *article, const people_t *people)
{
    const page_t *page = article->page;
    const value_t *title = article->title;
    html_add(page, "<header class=\"%\">", strlen(title->text) > LONG_TITLE ? "long" : NULL);
    html_add_text(page, article->title_element, title->text, title->language);
    write_other_titles(article, &article->summary->titles);
    write_other_titles(article, &article->summary->other_titles);
    if (article->lead) {
        html_add(page,
                 "\n<div class=\"lead\"><a class=\"button\" href=\"%\">%</a> "
                 "<small dir=\"ltr\">%</small></div>\n",
                 article->lead, say(page, SAY_OPEN),
                 prose_excerpt(page->pool, iri_without_scheme(article->lead), LONGEST_ADDRESS));
    }
    people_write_byline(page, people);
    html_add(page, "</header>\n");
}

/* Where the visitor's language is among them, the descriptions in other languages are folded. */
static void write_descriptions(const page_t *page, const value_list_t *descriptions)
{
    const value_t *first = choice_for_visitor(page, descriptions);
    if (!first) {
        return;
    }
    const bool folds = choice_same_language(first->language, say(page, SAY_LANGUAGE_TAG));
    value_list_t folded = {0};
    html_add(page, "<div class=\"prose\">");
    html_add_paragraphs(page, first->text, first->language);
    FOR_EACH (const value_t, text, descriptions) {
        if (text_equals(text->text, first->text)) {
            continue;
        }
        if (folds && text->language && !choice_same_language(text->language, first->language)) {
            LIST_ADD(page->pool, &folded, text);
        } else {
            html_add_paragraphs(page, text->text, text->language);
        }
    }
    if (folded.count > 0) {
        html_add(page, "<details><summary>%</summary>", say(page, SAY_OTHER_LANGUAGES));
        FOR_EACH (const value_t, text, &folded) {
            html_add_paragraphs(page, text->text, text->language);
        }
        html_add(page, "</details>");
    }
    html_add(page, "</div>\n");
}

static void write_data(const page_t *page, const record_view_t *view)
{
    html_add(page, "<details class=\"statements\"><summary>%", say(page, SAY_STATEMENTS));
    if (view->profile) {
        html_add(page, " <small>%</small>", view->profile->label);
    }
    html_add(page, "</summary><div lang=\"en\">\n");
    html_write_statements(page, view->graph);
    html_add(page, "</div></details>\n");
    frame_embed(page, view->embedded);
}

/* The key facts come between the description and the rest, which is their place on a phone. */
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
    html_add(page, "</div>\n<div class=\"rest\">");
    facts_write_topics(&rows, record, summary);
    people_write_section(&rows, &people);
    facts_write_references(&rows, record, summary, article->lead, article->package);
    if (record->kind && rows.sections == 0 && summary->descriptions.count == 0 &&
        !people.has_byline) {
        html_add(page, "<p class=\"soft\">%</p>\n", say(page, SAY_SAYS_LITTLE));
    }
    write_data(page, article->view);
    html_add(page, "</div></article>\n");
}

void record_page_write(const page_t *page, const record_view_t *view)
{
    article_t article = article_of(page, view);
    article.title_element = "h1";
    article.heading_element = "h2";
    if (view->record->context.whole && page->site->canonical) {
        /* A package's own record is its first. */
        const char *url = mlr_url_with(page->pool, view->record->url, MLR_RECORD_ARGUMENT, "1");
        article.package = (mlr_link_t){page_url(page, url), site_label_of_url(page->pool, url)};
    }
    const head_t head = {
        .title = article.title->text,
        .description = value_string(choice_for_visitor(page, &article.summary->descriptions)),
        .cite_as = article.cite_as,
    };
    frame_begin(page, &head);
    html_add(page, "<article>\n");
    write_article(&article);
}

/* A list that a repository sends has no file, and the name of its script tells nothing. */
static const char *title_of_list(const page_t *page, const record_t *first)
{
    const char *file = site_label_of_url(page->pool, page->site->canonical);
    if (!file || (first->header && !first->catalog)) {
        return say(page, SAY_RECORDS);
    }
    return say_with(page, SAY_RECORDS_IN, file);
}

void record_page_begin_many(const page_t *page, const record_view_t *first, toc_t *toc)
{
    const record_t *record = first->record;
    const value_t of_list = {.text = title_of_list(page, record)};
    const value_t *title = NULL;
    if (record->context.parts.count > 0) {
        title = choice_for_visitor(page, &first->summary->titles);
    }
    /* Without a canonical URL, other documents may follow. */
    toc->is_of_package = title && page->site->canonical;
    if (!title) {
        title = &of_list;
    }
    frame_begin(page, &(head_t){.title = title->text, .layout = "many"});
    html_add(page, "<header class=\"heading\">");
    html_add_text(page, "h1", title->text, title->language);
    html_add(page, "<p><a href=\"#contents\">%</a></p></header>\n", say(page, SAY_CONTENTS));
}

/* The resources that the record may name, and that other articles of the page describe. */
static apr_hash_t *anchors_for(apr_pool_t *pool, const record_context_t *context)
{
    apr_hash_t *anchors = apr_hash_make(pool);
    if (context->whole) {
        apr_hash_set(anchors, context->whole, APR_HASH_KEY_STRING, context->whole);
    }
    FOR_EACH (const char, part, &context->parts) {
        apr_hash_set(anchors, part, APR_HASH_KEY_STRING, part);
    }
    return anchors;
}

void record_page_add(const page_t *page, const record_view_t *view, toc_t *toc)
{
    const record_t *record = view->record;
    page_t with_anchors = *page;
    with_anchors.anchors = anchors_for(page->pool, &record->context);
    article_t article = article_of(&with_anchors, view);
    article.title_element = "h2";
    article.heading_element = "h3";
    if (record->context.whole && toc->is_of_package && toc->records > 0) {
        article.package = toc_first(page->pool, toc);
    }
    /* With this, the resource's own IRI leads a browser to its article. */
    const char *fragment = html_own_fragment(page, record->resource);
    if (fragment) {
        html_add(page, "<div id=\"%\">", fragment + 1);
    }
    html_add(page, "<article id=\"%\">\n", toc_next_id(page->pool, toc));
    write_article(&article);
    if (fragment) {
        html_add(page, "</div>\n");
    }
    toc_add(page, toc, article.title);
}
