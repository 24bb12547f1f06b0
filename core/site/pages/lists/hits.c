/* Writes a title, a line of description, the people, and a line of facts. */
#include "site/pages/lists/hits.h"

#include "site/marks.h"
#include "site/wording/codes.h"
#include "site/wording/labels.h"
#include "site/wording/prose.h"
#include "util/pool.h"
#include "util/text.h"

enum {
    LONGEST_TITLE = 240,
    LONGEST_DESCRIPTION = 170,
    LONGEST_VALUE = 120,
    MOST_PEOPLE = 3,
    MOST_VALUES = 2,
};

/* Ends the start tag that is open, and writes clean text with the words that matched marked. */
static void write_marked(const page_t *page, const char *text, const char *language)
{
    if (language) {
        html_add(page, " lang=\"%\"", language);
    }
    html_add(page, " dir=\"auto\">");
    const char *rest = text ? text : "";
    for (words_t word = words_in(rest, strlen(rest)); marks_next(page->site->results, &word);) {
        html_add(page, "%<mark>%</mark>",
                 pool_strmemdup(page->pool, rest, (size_t)(word.start - rest)),
                 pool_strmemdup(page->pool, word.start, (size_t)(word.stop - word.start)));
        rest = word.stop;
    }
    html_add(page, "%", rest);
}

static void write_name(const page_t *page, const char *name)
{
    const char *url = site_search_url(page->pool, page->site, "agent", name);
    if (url) {
        html_add(page, "<a href=\"%\" rel=\"nofollow\"", url);
    } else {
        html_add(page, "<bdi");
    }
    write_marked(page, prose_excerpt(page->pool, name, LONGEST_VALUE), NULL);
    html_add(page, "</%>", url ? "a" : "bdi");
}

static bool holds_text(const text_list_t *texts, const char *text)
{
    FOR_EACH (const char, known, texts) {
        if (text_equals_nocase(known, text)) {
            return true;
        }
    }
    return false;
}

/* The names of those who have a role, each once. A NULL role is any. */
static text_list_t names_in_role(apr_pool_t *pool, const mlr_hit_t *hit, const char *role)
{
    text_list_t names = {0};
    FOR_EACH (const mlr_person_t, person, &hit->people) {
        if ((!role || text_equals(person->role, role)) && !holds_text(&names, person->name)) {
            LIST_ADD(pool, &names, person->name);
        }
    }
    return names;
}

/* A name may hold a comma, so a dot stands between two. A hit keeps only its first people, so the
 * rest cannot be counted. */
static void write_people(const page_t *page, const mlr_hit_t *hit)
{
    text_list_t names = names_in_role(page->pool, hit, "author");
    if (names.count == 0) {
        names = names_in_role(page->pool, hit, NULL);
    }
    if (names.count == 0) {
        return;
    }
    html_add(page, "<p class=\"people\">");
    for (size_t i = 0; i < names.count && i < MOST_PEOPLE; i++) {
        if (i > 0) {
            html_add(page, " · ");
        }
        write_name(page, names.items[i]);
    }
    if (names.count > MOST_PEOPLE) {
        html_add(page, " <small>%</small>", say(page, SAY_AND_OTHERS));
    }
    html_add(page, "</p>");
}

static void write_values(const page_t *page, const mlr_hit_t *hit, mlr_facet_t facet)
{
    text_list_t shown = {0};
    FOR_EACH (const mlr_value_t, value, &hit->values) {
        if (value->facet != facet || shown.count == MOST_VALUES) {
            continue;
        }
        const mlr_label_t label = label_of_value(page, value);
        if (holds_text(&shown, label.text)) {
            continue;
        }
        LIST_ADD(page->pool, &shown, label.text);
        html_add(page, "<span class=\"%\" title=\"%\">", facet == MLR_FACET_TYPE ? "badge" : NULL,
                 label_of_facet(page, facet));
        html_add_verbatim(page, "span", prose_excerpt(page->pool, label.text, LONGEST_VALUE),
                          label.language);
        html_add(page, "</span> ");
    }
}

/* A subject is shown where it tells why the record was found. */
static void write_matched_subjects(const page_t *page, const mlr_hit_t *hit)
{
    text_list_t shown = {0};
    FOR_EACH (const mlr_value_t, value, &hit->values) {
        FOR_EACH (const mlr_label_t, label, &value->labels) {
            words_t word = words_in(label->text, strlen(label->text));
            if (value->facet != MLR_FACET_SUBJECT || shown.count == MOST_VALUES ||
                !marks_next(page->site->results, &word) || holds_text(&shown, label->text)) {
                continue;
            }
            LIST_ADD(page->pool, &shown, label->text);
            html_add(page, "<span title=\"%\"", say(page, SAY_SUBJECT));
            write_marked(page, prose_excerpt(page->pool, label->text, LONGEST_VALUE),
                         label->language);
            html_add(page, "</span> ");
        }
    }
}

static void write_teaching(const page_t *page, const mlr_hit_t *hit)
{
    const site_language_t language = page->site->language;
    text_list_t shown = {0};
    const char *ages = NULL;
    FOR_EACH (const mlr_label_t, range, &hit->ages) {
        const char *words = words_for_ages(page->pool, language, range->text);
        if (words != range->text && !holds_text(&shown, words)) {
            LIST_ADD(page->pool, &shown, words);
            ages = text_join(page->pool, ages, ", ", words);
        }
    }
    if (ages) {
        html_add(page, "<span>%</span> ", say_with(page, SAY_FOR_AGES, ages));
    }
    if (hit->duration) {
        html_add(page, "<span title=\"%\">%</span> ", say(page, SAY_LEARNING_TIME),
                 words_for_duration(page->pool, language, hit->duration));
    }
}

static void write_facts(const page_t *page, const mlr_hit_t *hit, const char *file_name)
{
    html_add(page, "<p class=\"meta\">");
    write_values(page, hit, MLR_FACET_TYPE);
    write_matched_subjects(page, hit);
    if (hit->date) {
        html_add(page, "<span>%</span> ",
                 words_for_date(page->pool, page->site->language, hit->date));
    }
    write_teaching(page, hit);
    write_values(page, hit, MLR_FACET_LANGUAGE);
    write_values(page, hit, MLR_FACET_LICENSE);
    write_values(page, hit, MLR_FACET_COLLECTION);
    if (file_name) {
        html_add_verbatim(page, "code", file_name, NULL);
    }
}

void hit_begin(const page_t *page, const mlr_hit_t *hit, const char *element, const char *file_name)
{
    const mlr_label_t untitled = {.text = say(page, SAY_UNTITLED)};
    const mlr_label_t *title = label_for_visitor(page, &hit->titles);
    if (!title) {
        title = &untitled;
    }
    html_add(page, "<%><a href=\"%\"", element, page_url(page, hit->page));
    write_marked(page, prose_excerpt(page->pool, title->text, LONGEST_TITLE), title->language);
    html_add(page, "</a></%>", element);
    write_people(page, hit);
    const mlr_label_t *description = label_for_visitor(page, &hit->descriptions);
    if (description && !text_equals(description->text, title->text)) {
        html_add(page, "<p");
        write_marked(page, prose_excerpt(page->pool, description->text, LONGEST_DESCRIPTION),
                     description->language);
        html_add(page, "</p>");
    }
    write_facts(page, hit, file_name);
}

static bool needs_file_name(const page_t *page, const mlr_hit_list_t *hits, const mlr_hit_t *hit)
{
    const mlr_label_t *title = label_for_visitor(page, &hit->titles);
    if (!title) {
        return true;
    }
    FOR_EACH (const mlr_hit_t, other, hits) {
        const mlr_label_t *other_title = label_for_visitor(page, &other->titles);
        if (other != hit && other_title && text_equals_nocase(title->text, other_title->text)) {
            return true;
        }
    }
    return false;
}

void hits_write(const page_t *page, const mlr_hit_list_t *hits, const char *element)
{
    html_add(page, "<ol class=\"entries\">\n");
    FOR_EACH (const mlr_hit_t, hit, hits) {
        html_add(page, "<li>");
        hit_begin(page, hit, element, needs_file_name(page, hits, hit) ? hit->path : NULL);
        html_add(page, "</p></li>\n");
    }
    html_add(page, "</ol>\n");
}
