/* The facets come after the hits, for the keyboard and for a narrow screen. Their links are
 * `nofollow`, since a crawler would otherwise try every combination. */
#include "site/pages/lists/facets.h"

#include "site/pages/lists/controls.h"
#include "site/query_url.h"
#include "site/wording/labels.h"
#include "site/wording/prose.h"
#include "util/pool.h"
#include "util/text.h"

enum { LONGEST_LABEL = 90, VALUES_IN_SIGHT = 5 };

static bool has_facets(const mlr_results_t *results)
{
    if (!results) {
        return false;
    }
    bool has_any = controls_are_offered(results);
    for (mlr_facet_t facet = 0; facet < MLR_FACET_COUNT; facet++) {
        has_any = has_any || results->facets[facet].count > 0;
    }
    return has_any;
}

/* A long label is cut, unless another among the choices would then read alike. */
static mlr_label_t label_among(const page_t *page, const mlr_choice_t *choice,
                               const mlr_choice_list_t *choices)
{
    mlr_label_t label = label_of_value(page, choice->value);
    const char *whole = prose_excerpt(page->pool, label.text, SIZE_MAX);
    label.text = prose_excerpt(page->pool, label.text, LONGEST_LABEL);
    for (size_t i = 0; whole && i < choices->count && !text_equals(label.text, whole); i++) {
        const char *other = label_of_value(page, choices->items[i]->value).text;
        if (choices->items[i] != choice && strncmp(other, whole, LONGEST_LABEL / 4) == 0 &&
            text_equals(prose_excerpt(page->pool, other, LONGEST_LABEL), label.text)) {
            label.text = whole;
        }
    }
    return label;
}

static void write_choice(const page_t *page, const mlr_results_t *results,
                         const mlr_choice_t *choice)
{
    const mlr_label_t label = label_among(page, choice, &results->facets[choice->value->facet]);
    html_add(page, "<li><a href=\"%\" rel=\"nofollow\"", page_url(page, choice->url));
    if (choice->is_chosen) {
        html_add(page, " aria-current=\"true\"");
    }
    html_add(page, ">");
    html_add_verbatim(page, "span", label.text, label.language);
    html_add(page, " <small>%%</small></a></li>\n", say_number(page, choice->count),
             results->are_facets_partial ? "+" : NULL);
}

/* The rarer values are folded, so that all facets are within reach of the eye and the keyboard. */
static void write_facet(const page_t *page, const char *url, const mlr_results_t *results,
                        mlr_facet_t facet)
{
    const mlr_choice_list_t *choices = &results->facets[facet];
    const bool folds = choices->count > VALUES_IN_SIGHT + 1;
    html_add(page, "<section><h2>%</h2><ul>\n", label_of_facet(page, facet));
    for (size_t i = 0; i < choices->count; i++) {
        if (folds && i == VALUES_IN_SIGHT) {
            html_add(page, "</ul><details><summary>%</summary><ul>\n", say(page, SAY_MORE_VALUES));
        }
        write_choice(page, results, choices->items[i]);
    }
    html_add(page, "</ul>");
    if (results->has_more_values[facet]) {
        mlr_query_t whole = *results->query;
        whole.page = 1;
        whole.lists_facet = true;
        whole.facet = facet;
        html_add(page, "<p><a href=\"%\" rel=\"nofollow\">%</a></p>",
                 page_url(page, url_of_query(page->pool, url, &whole)), say(page, SAY_ALL_VALUES));
    }
    if (folds) {
        html_add(page, "</details>");
    }
    html_add(page, "</section>\n");
}

void facets_begin(const page_t *page, const mlr_results_t *results)
{
    if (has_facets(results)) {
        html_add(page,
                 "<div class=\"results\"><div><p class=\"narrow\"><a href=\"#facets\">%</a></p>\n",
                 say(page, SAY_NARROW));
    } else {
        html_add(page, "<div><div>\n");
    }
}

void facets_end(const page_t *page, const char *url, const mlr_results_t *results)
{
    static const mlr_facet_t order[MLR_FACET_COUNT] = {
        MLR_FACET_COLLECTION, MLR_FACET_TYPE,    MLR_FACET_SUBJECT, MLR_FACET_LEVEL,
        MLR_FACET_LANGUAGE,   MLR_FACET_LICENSE, MLR_FACET_AGENT,
    };
    html_add(page, "</div>\n");
    if (has_facets(results)) {
        html_add(page, "<nav id=\"facets\" class=\"facets\" aria-label=\"%\">\n",
                 say(page, SAY_NARROW));
        controls_write(page, url, results);
        for (size_t i = 0; i < COUNT_OF(order); i++) {
            if (results->facets[order[i]].count > 0) {
                write_facet(page, url, results, order[i]);
            }
        }
        html_add(page, "</nav>");
    }
    html_add(page, "</div>\n");
}

void facets_write_whole(const page_t *page, const mlr_results_t *results)
{
    html_add(page, "<ul class=\"values\">\n");
    FOR_EACH (const mlr_choice_t, choice, &results->facets[results->query->facet]) {
        write_choice(page, results, choice);
    }
    html_add(page, "</ul>\n");
}

void facets_write_chosen(const page_t *page, const mlr_results_t *results)
{
    if (results->chosen.count == 0) {
        return;
    }
    html_add(page, "<ul class=\"chips\" aria-label=\"%\">\n", say(page, SAY_FILTERS));
    FOR_EACH (const mlr_choice_t, choice, &results->chosen) {
        const char *facet = label_of_facet(page, choice->value->facet);
        const char *label = label_among(page, choice, &results->chosen).text;
        const char *name = text_clean(page->pool, text_join(page->pool, facet, " ", label));
        html_add(page, "<li><a href=\"%\" rel=\"nofollow\" aria-label=\"%\"><small>%</small> ",
                 page_url(page, choice->url), say_with(page, SAY_REMOVE_FILTER, name), facet);
        html_add_verbatim(page, "bdi", label, NULL);
        html_add(page, "</a></li>\n");
    }
    html_add(page, "</ul>\n");
}
