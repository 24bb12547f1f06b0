/* Keeps the starts of a bounded number of titles. */
#include "site/contents.h"

#include "site/prose.h"
#include "util/pool.h"

enum { MOST_ENTRIES = 1000, LONGEST_TITLE = 100, LONGEST_LANGUAGE = 35 };

static const char *id_of(apr_pool_t *pool, size_t number)
{
    return pool_strcat(pool, "r", pool_number(pool, number), NULL);
}

const char *contents_next_id(apr_pool_t *pool, const contents_t *contents)
{
    return id_of(pool, contents->records + 1);
}

void contents_add(const page_t *page, contents_t *contents, const value_t *title)
{
    if (contents->records < MOST_ENTRIES) {
        value_t *kept = pool_calloc(contents->pool, sizeof *kept);
        kept->text =
            pool_strdup(contents->pool, prose_excerpt(page->pool, title->text, LONGEST_TITLE));
        if (title->language && strlen(title->language) <= LONGEST_LANGUAGE) {
            kept->language = pool_strdup(contents->pool, title->language);
        }
        LIST_ADD(contents->pool, &contents->titles, kept);
    }
    contents->records++;
}

void contents_write(const page_t *page, const contents_t *contents)
{
    if (contents->records == 0) {
        return;
    }
    html_add(page,
             "<nav id=\"contents\" aria-label=\"%\"><div><h2>%</h2><p class=\"soft\">%</p><ol>\n",
             say(page, SAY_CONTENTS), say(page, SAY_CONTENTS),
             say_count(page, SAY_N_RECORDS, contents->records));
    size_t number = 0;
    FOR_EACH (const value_t, title, &contents->titles) {
        number++;
        html_add(page, "<li><a href=\"#%\">", id_of(page->pool, number));
        html_add_verbatim(page, "span", title->text, title->language);
        html_add(page, "</a></li>\n");
    }
    html_add(page, "</ol>");
    if (contents->records > number) {
        html_add(page, "<p class=\"soft\">%</p>",
                 say_count(page, SAY_N_MORE, contents->records - number));
    }
    html_add(page, "</div></nav>\n");
}
