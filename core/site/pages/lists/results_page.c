/* One page of a search's results, or of the records that mention an IRI. */
#include "site/pages/frame.h"
#include "site/pages/lists/about.h"
#include "site/pages/lists/facets.h"
#include "site/pages/lists/hits.h"
#include "site/pages/pages.h"
#include "site/query_url.h"
#include "site/wording/labels.h"
#include "util/text.h"

/* NULL if the query has no words. */
static const char *words_of(const page_t *page, const mlr_query_t *query)
{
    if (!query->words) {
        return NULL;
    }
    return text_trim(page->pool, mlr_printable(page->pool, query->words));
}

/* The value that the whole search is for, as after a click on an author; or NULL. */
static const mlr_value_t *sole_value(const page_t *page, const mlr_results_t *results)
{
    if (words_of(page, results->query) || results->chosen.count != 1 || results->hits.count == 0 ||
        results->chosen.items[0]->value->facet >= MLR_FACET_COUNT) {
        return NULL;
    }
    return results->chosen.items[0]->value;
}

static mlr_label_t title_of(const page_t *page, const list_view_t *view)
{
    const mlr_query_t *query = view->results->query;
    const char *words = words_of(page, query);
    const mlr_value_t *value = sole_value(page, view->results);
    if (query->about) {
        return about_name(page, view);
    }
    if (value) {
        return label_of_value(page, value);
    }
    if (words) {
        return (mlr_label_t){.text = say_with(page, SAY_RESULTS_FOR, words)};
    }
    if (query->filters.count > 0) {
        return (mlr_label_t){.text = say(page, SAY_RESULTS)};
    }
    return (mlr_label_t){.text = say(page, SAY_EVERYTHING)};
}

static void write_heading(const page_t *page, const mlr_results_t *results, mlr_label_t title)
{
    const mlr_value_t *value = sole_value(page, results);
    html_add(page, "<header class=\"heading\">");
    if (!value) {
        html_add_verbatim(page, "h1", title.text, NULL);
        html_add(page, "</header>\n");
        return;
    }
    html_add(page, "<p class=\"kind\">%</p>", label_of_facet(page, value->facet));
    html_add_text(page, "h1", title.text, title.language);
    if (value->facet == MLR_FACET_AGENT) {
        frame_write_link(page, site_search_url(page->pool, page->site, "about", value->iri),
                         SAY_WHAT_IS_SAID);
    }
    html_add(page, "</header>\n");
}

static void write_toolbar(const page_t *page, const mlr_results_t *results)
{
    static const message_t orders[MLR_SORT_COUNT] = {
        [MLR_SORT_RANK] = SAY_RELEVANCE, [MLR_SORT_TITLE] = SAY_TITLE, [MLR_SORT_DATE] = SAY_DATE};
    message_t count = results->query->about ? SAY_N_MENTIONS : SAY_N_RECORDS;
    if (results->is_total_partial) {
        count = SAY_MORE_THAN_N_RECORDS;
    }
    html_add(page, "<div class=\"toolbar\"><p>%</p>",
             results->total == 0 ? say(page, SAY_NONE_HAS_ALL)
                                 : say_count(page, count, results->total));
    if (results->total > 1) {
        html_add(page, "<p>%", say(page, SAY_SORT));
        for (mlr_sort_t sort = 0; sort < MLR_SORT_COUNT; sort++) {
            html_add(page, " <a href=\"%\" rel=\"nofollow\"",
                     page_url(page, results->sorted[sort]));
            if (sort == results->query->sort) {
                html_add(page, " aria-current=\"true\"");
            }
            html_add(page, ">%</a>", say(page, orders[sort]));
        }
        html_add(page, "</p>");
    }
    html_add(page, "</div>\n");
}

static void write_paging(const page_t *page, const mlr_results_t *results)
{
    const site_language_t language = page->site->language;
    const size_t pages = (results->total + MLR_HITS_ON_A_PAGE - 1) / MLR_HITS_ON_A_PAGE;
    const char *last = say_number(page, pages);
    if (results->is_total_partial) {
        last = say_with(page, SAY_MORE_THAN, last);
    }
    const char *number = say_number(page, results->query->page);
    const paging_t paging = {
        .first = results->query->page > 2 ? results->first_page : NULL,
        .previous = results->previous_page,
        .next = results->next_page,
        .place = message_with(page->pool, language, SAY_PAGE_OF, number, last),
    };
    frame_write_paging(page, &paging);
}

/* The first page of the results, with one thing changed. */
static const char *url_of(const page_t *page, const list_view_t *view, mlr_query_t query)
{
    query.page = 1;
    return page_url(page, url_of_query(page->pool, view->catalog->url, &query));
}

static void write_search_link(const page_t *page, const char *url, message_t label)
{
    html_add(page, "<a href=\"%\" rel=\"nofollow\">%</a>", url, say(page, label));
}

/* Says how this search is narrower or wider than the visitor may think, and what else to try. */
static void write_other_searches(const page_t *page, const list_view_t *view)
{
    const mlr_results_t *results = view->results;
    mlr_query_t other = *results->query;
    if (results->in_whole_catalog) {
        const char *name = site_label_of_url(page->pool, view->catalog->url);
        html_add(page, "<p class=\"scope\">% ", say_with(page, SAY_ONLY_IN_FOLDER, name));
        write_search_link(page, page_url(page, results->in_whole_catalog), SAY_SEARCH_WHOLE);
        html_add(page, "</p>\n");
    }
    if (other.matches_some && other.words) {
        other.matches_some = false;
        html_add(page, "<p class=\"scope\">%. ", say(page, SAY_WITH_SOME_WORDS));
        write_search_link(page, url_of(page, view, other), SAY_ONLY_WITH_ALL_WORDS);
        html_add(page, "</p>\n");
    }
    if (results->suggestion) {
        other = *results->query;
        other.words = results->suggestion;
        html_add(page, "<p class=\"suggestion\">% <a href=\"%\" rel=\"nofollow\">",
                 say(page, SAY_DID_YOU_MEAN), url_of(page, view, other));
        html_add_verbatim(page, "bdi", words_of(page, &other), NULL);
        html_add(page, "</a></p>\n");
    }
}

static void write_partial_hits(const page_t *page, const list_view_t *view)
{
    mlr_query_t wider = *view->results->query;
    if (view->results->partial_hits.count == 0) {
        return;
    }
    wider.matches_some = true;
    html_add(page, "<section class=\"partial\"><h2>%</h2>\n", say(page, SAY_WITH_SOME_WORDS));
    hits_write(page, &view->results->partial_hits, "h3");
    html_add(page, "<p>");
    write_search_link(page, url_of(page, view, wider), SAY_ALL_WITH_SOME_WORDS);
    html_add(page, "</p></section>\n");
}

static void write_whole_facet(const page_t *page, const list_view_t *view, mlr_label_t title)
{
    const mlr_results_t *results = view->results;
    mlr_query_t search = *results->query;
    const char *facet = label_of_facet(page, search.facet);
    search.lists_facet = false;
    frame_begin(page, &(head_t){.title = text_join(page->pool, facet, " · ", title.text)});
    html_add(page, "<header class=\"heading\"><p class=\"kind\" dir=\"auto\">%</p><h1>%</h1><p>",
             text_clean(page->pool, title.text), facet);
    write_search_link(page, url_of(page, view, search), SAY_BACK_TO_RESULTS);
    html_add(page, "</p></header>\n");
    facets_write_chosen(page, results);
    facets_write_whole(page, results);
    const paging_t paging = {
        .previous = results->previous_page,
        .next = results->next_page,
        .place = say_count(page, SAY_PAGE_NUMBER, search.page),
    };
    frame_write_paging(page, &paging);
}

/* A page may also be empty because it lies past the last, or because this client may see none of
 * its hits. */
static void write_nothing_found(const page_t *page, const list_view_t *view)
{
    const mlr_results_t *results = view->results;
    const mlr_query_t *query = results->query;
    const char *folder = view->catalog->url;
    const char *words = words_of(page, query);
    html_add(page, "<div class=\"empty\"><h2>%</h2>", say(page, SAY_NOTHING_FOUND));
    if (results->total == 0 && words && !results->suggestion) {
        html_add(page, "<p>%</p>", say(page, SAY_NOTHING_FOUND_HINT));
    }
    frame_write_link(page, page_url(page, results->next_page), SAY_NEXT_PAGE);
    if (results->total > 0 && query->page > 1) {
        frame_write_link(page, page_url(page, results->first_page), SAY_FIRST_PAGE);
    }
    if (query->filters.count > 0 && (words || query->about)) {
        const mlr_query_t wider = {.words = query->words, .about = query->about};
        frame_write_link(page, page_url(page, url_of_query(page->pool, folder, &wider)),
                         SAY_REMOVE_FILTERS);
    }
    frame_write_link(page, page_url(page, folder), SAY_ALL_RECORDS);
    html_add(page, "</div>\n");
}

void results_page_write(const page_t *page, const list_view_t *view)
{
    const mlr_results_t *results = view->results;
    const mlr_label_t title = title_of(page, view);
    if (results->query->lists_facet) {
        write_whole_facet(page, view, title);
        return;
    }
    frame_begin(page, &(head_t){.title = title.text});
    if (results->query->about) {
        about_write(page, view);
    } else {
        write_heading(page, results, title);
    }
    write_other_searches(page, view);
    const bool is_empty = results->hits.count == 0 && results->partial_hits.count == 0;

    /* Where filters have left nothing, their controls stay at hand. */
    const mlr_results_t *narrowing = is_empty && results->chosen.count == 0 ? NULL : results;
    facets_begin(page, narrowing);
    facets_write_chosen(page, results);
    if (is_empty) {
        write_nothing_found(page, view);
    } else {
        write_toolbar(page, results);
        if (results->hits.count > 0) {
            hits_write(page, &results->hits, "h2");
        }
        write_partial_hits(page, view);
        write_paging(page, results);
    }
    facets_end(page, view->catalog->url, narrowing);
}
