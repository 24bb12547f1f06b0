/* The box holds the words of the page's search, and keeps its filters for the next. */
#include "site/pages/search_box.h"

#include "util/text.h"

static const char *printable(const page_t *page, const char *text)
{
    return text ? text_clean(page->pool, mlr_printable(page->pool, text)) : NULL;
}

void search_box_hide(const page_t *page, const char *name, const char *value)
{
    if (value) {
        html_add(page, "<input type=\"hidden\" name=\"%\" value=\"%\">", name,
                 printable(page, value));
    }
}

void search_box_hide_language(const page_t *page)
{
    if (page->site->keeps_language) {
        search_box_hide(page, MLR_LANGUAGE_ARGUMENT, say(page, SAY_LANGUAGE_TAG));
    }
}

/* Those for which the query was refused would only have the next one refused too. */
static void keep_filters(const page_t *page, const mlr_results_t *results)
{
    const mlr_query_t *query = results->query;
    FOR_EACH (const mlr_filter_t, filter, &query->filters) {
        if (filter != results->bad_filter && query->filters.count <= MLR_MOST_QUERY_WORDS) {
            search_box_hide(page, mlr_facet_names[filter->facet], filter->value);
        }
    }
}

void search_box_write(const page_t *page)
{
    const site_t *site = page->site;
    const mlr_results_t *results = site->results;
    if (!site->search) {
        return;
    }
    const char *label = say(page, SAY_SEARCH_LABEL);
    const char *hint = say(page, SAY_SEARCH_HINT);
    if (results && results->in_whole_catalog) {
        label = hint = say_with(page, SAY_SEARCH_IN, site_label_of_url(page->pool, site->search));
    }
    html_add(page,
             "<form role=\"search\" action=\"%\"><input type=\"search\" name=\"q\" "
             "value=\"%\" aria-label=\"%\" placeholder=\"%\" dir=\"auto\">",
             site->search, results ? printable(page, results->query->words) : NULL, label, hint);
    if (results) {
        keep_filters(page, results);
    }
    search_box_hide_language(page);
    html_add(page, "<button>%</button></form>\n", say(page, SAY_SEARCH));
}

const char *search_box_fault(const page_t *page, const mlr_results_t *refused)
{
    static const message_t faults[MLR_FILTER_COUNT] = {
        [MLR_FILTER_AGE] = SAY_BAD_AGE,
        [MLR_FILTER_MINUTES] = SAY_BAD_MINUTES,
        [MLR_FILTER_REUSE] = SAY_BAD_REUSE,
        [MLR_FILTER_YEAR] = SAY_BAD_YEAR,
    };
    return say(page, refused->bad_filter ? faults[refused->bad_filter->facet] : SAY_LONG_QUERY);
}
