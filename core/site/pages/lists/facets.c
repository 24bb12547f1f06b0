/* Writes the facets as folded details, which the stylesheet opens on a wide screen. Their links
 * are `nofollow`, since a crawler would otherwise try every combination. */
#include "site/pages/lists/facets.h"

#include "site/wording/labels.h"
#include "site/wording/prose.h"
#include "util/pool.h"
#include "util/text.h"

enum { LONGEST_LABEL = 90, VALUES_IN_SIGHT = 5 };

static bool has_facets(const mlr_results_t *results)
{
    for (mlr_facet_t facet = 0; results && facet < MLR_FACET_COUNT; facet++) {
        if (results->facets[facet].count > 0) {
            return true;
        }
    }
    return false;
}

static void write_choice(const page_t *page, const mlr_choice_t *choice, bool is_lower_bound)
{
    const mlr_label_t label = label_of_value(page, choice->value);
    html_add(page, "<li><a href=\"%\" rel=\"nofollow\"", page_url(page, choice->url));
    if (choice->is_chosen) {
        html_add(page, " aria-current=\"true\"");
    }
    html_add(page, ">");
    html_add_verbatim(page, "span", prose_excerpt(page->pool, label.text, LONGEST_LABEL),
                      label.language);
    html_add(page, " <small>%%</small></a></li>\n",
             message_number(page->pool, page->site->language, choice->count),
             is_lower_bound ? "+" : NULL);
}

/* The rarer values are folded, so that all facets are within reach of the eye and the keyboard. */
static void write_facet(const page_t *page, const mlr_results_t *results, mlr_facet_t facet)
{
    const mlr_choice_list_t *choices = &results->facets[facet];
    const bool folds = choices->count > VALUES_IN_SIGHT + 1;
    html_add(page, "<section><h2>%</h2><ul>\n", label_of_facet(page, facet));
    for (size_t i = 0; i < choices->count; i++) {
        if (folds && i == VALUES_IN_SIGHT) {
            html_add(page, "</ul><details><summary>%</summary><ul>\n", say(page, SAY_MORE_VALUES));
        }
        write_choice(page, choices->items[i], results->are_facets_partial);
    }
    html_add(page, "</ul>");
    if (folds) {
        html_add(page, "</details>");
    }
    html_add(page, "</section>\n");
}

static void write_facets(const page_t *page, const mlr_results_t *results)
{
    html_add(page, "<details class=\"facets\"><summary>%</summary>\n", say(page, SAY_NARROW));
    for (mlr_facet_t facet = 0; facet < MLR_FACET_COUNT; facet++) {
        if (results->facets[facet].count > 0) {
            write_facet(page, results, facet);
        }
    }
    html_add(page, "</details>\n");
}

void facets_begin(const page_t *page, const mlr_results_t *results)
{
    if (has_facets(results)) {
        html_add(page, "<div class=\"results\">");
        write_facets(page, results);
    } else {
        html_add(page, "<div>");
    }
    html_add(page, "<div>\n");
}

void facets_end(const page_t *page)
{
    html_add(page, "</div></div>\n");
}

void facets_write_chosen(const page_t *page, const mlr_results_t *results)
{
    if (results->chosen.count == 0) {
        return;
    }
    html_add(page, "<ul class=\"chips\" aria-label=\"%\">\n", say(page, SAY_FILTERS));
    FOR_EACH (const mlr_choice_t, choice, &results->chosen) {
        const char *facet = label_of_facet(page, choice->value->facet);
        const char *label =
            prose_excerpt(page->pool, label_of_value(page, choice->value).text, LONGEST_LABEL);
        const char *name = text_clean(page->pool, text_join(page->pool, facet, " ", label));
        html_add(page, "<li><a href=\"%\" rel=\"nofollow\" aria-label=\"%\"><small>%</small> ",
                 page_url(page, choice->url), say_with(page, SAY_REMOVE_FILTER, name), facet);
        html_add_verbatim(page, "bdi", label, NULL);
        html_add(page, "</a></li>\n");
    }
    html_add(page, "</ul>\n");
}
