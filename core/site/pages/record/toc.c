/* Keeps the first titles of a page, shortened, and writes them as its contents. */
#include "site/pages/record/toc.h"

#include "site/wording/prose.h"
#include "util/pool.h"

enum { MOST_ENTRIES = 1000, LONGEST_TITLE = 100, LONGEST_LANGUAGE = 35 };

static const char *id_of(apr_pool_t *pool, size_t number)
{
    return pool_strcat(pool, "r", pool_number(pool, number), NULL);
}

const char *toc_next_id(apr_pool_t *pool, const toc_t *toc)
{
    return id_of(pool, toc->records + 1);
}

void toc_add(const page_t *page, toc_t *toc, const value_t *title)
{
    if (toc->records < MOST_ENTRIES) {
        value_t *kept = pool_calloc(toc->pool, sizeof *kept);
        kept->text = pool_strdup(toc->pool, prose_excerpt(page->pool, title->text, LONGEST_TITLE));
        if (title->language && strlen(title->language) <= LONGEST_LANGUAGE) {
            kept->language = pool_strdup(toc->pool, title->language);
        }
        LIST_ADD(toc->pool, &toc->titles, kept);
    }
    toc->records++;
}

void toc_write(const page_t *page, const toc_t *toc)
{
    if (toc->records == 0) {
        return;
    }
    html_add(page,
             "<nav id=\"contents\" aria-label=\"%\"><div><h2>%</h2><p class=\"soft\">%</p><ol>\n",
             say(page, SAY_CONTENTS), say(page, SAY_CONTENTS),
             say_count(page, SAY_N_RECORDS, toc->records));
    size_t number = 0;
    FOR_EACH (const value_t, title, &toc->titles) {
        number++;
        html_add(page, "<li><a href=\"#%\">", id_of(page->pool, number));
        html_add_verbatim(page, "span", title->text, title->language);
        html_add(page, "</a></li>\n");
    }
    html_add(page, "</ol>");
    if (toc->records > number) {
        html_add(page, "<p class=\"soft\">%</p>",
                 say_count(page, SAY_N_MORE, toc->records - number));
    }
    html_add(page, "</div></nav>\n");
}
