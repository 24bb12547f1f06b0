/* The form carries the rest of the query in hidden fields. */
#include "site/pages/lists/controls.h"

#include "site/pages/search_box.h"
#include "site/wording/labels.h"
#include "util/text.h"

/* NULL if the query has no such filter. */
static const char *chosen_value(const page_t *page, const mlr_query_t *query, mlr_facet_t facet)
{
    FOR_EACH (const mlr_filter_t, filter, &query->filters) {
        if (filter->facet == facet) {
            return text_trim(page->pool, filter->value);
        }
    }
    return NULL;
}

static void write_reuse(const page_t *page, const char *chosen)
{
    static const char *const uses[] = {"share", "adapt", "commercial"};
    html_add(page, "<select name=\"reuse\"><option value=\"\">%</option>", say(page, SAY_ANY_USE));
    for (size_t i = 0; i < COUNT_OF(uses); i++) {
        html_add(page, "<option value=\"%\"%>%</option>", uses[i],
                 text_equals(chosen, uses[i]) ? " selected" : NULL, label_of_use(page, uses[i]));
    }
    html_add(page, "</select>");
}

static void write_control(const page_t *page, mlr_facet_t facet, const char *chosen)
{
    html_add(page, "<label class=\"%\">% ", mlr_facet_names[facet],
             facet == MLR_FILTER_MINUTES ? say(page, SAY_MOST_MINUTES)
                                         : label_of_facet(page, facet));
    if (facet == MLR_FILTER_AGE) {
        html_add(page, "<input type=\"number\" name=\"age\" min=\"0\" max=\"120\" value=\"%\">",
                 chosen);
    } else if (facet == MLR_FILTER_MINUTES) {
        html_add(page, "<input type=\"number\" name=\"minutes\" min=\"1\" value=\"%\">", chosen);
    } else if (facet == MLR_FILTER_REUSE) {
        write_reuse(page, chosen);
    } else {
        html_add(page, "<input type=\"text\" name=\"year\" placeholder=\"2010-2020\" value=\"%\">",
                 chosen);
    }
    html_add(page, "</label>\n");
}

bool controls_are_offered(const mlr_results_t *results)
{
    bool is_offered = false;
    for (mlr_facet_t facet = MLR_FILTER_AGE; facet < MLR_FILTER_COUNT; facet++) {
        is_offered = is_offered || results->is_answerable[facet];
    }
    return is_offered;
}

void controls_write(const page_t *page, const char *url, const mlr_results_t *results)
{
    const mlr_query_t *query = results->query;
    if (!controls_are_offered(results)) {
        return;
    }
    html_add(page, "<form action=\"%\">", url);
    search_box_hide(page, "about", query->about);
    search_box_hide(page, "q", query->words);
    search_box_hide(page, "match", query->matches_some ? "some" : NULL);
    search_box_hide(page, "sort",
                    query->sort == MLR_SORT_RANK ? NULL : mlr_sort_names[query->sort]);
    FOR_EACH (const mlr_filter_t, filter, &query->filters) {
        if (filter->facet < MLR_FACET_COUNT) {
            search_box_hide(page, mlr_facet_names[filter->facet], filter->value);
        }
    }
    search_box_hide_language(page);
    for (mlr_facet_t facet = MLR_FILTER_AGE; facet < MLR_FILTER_COUNT; facet++) {
        const char *chosen = chosen_value(page, query, facet);
        if (results->is_answerable[facet] || chosen) {
            write_control(page, facet, chosen);
        }
    }
    html_add(page, "<button>%</button></form>\n", say(page, SAY_APPLY));
}
