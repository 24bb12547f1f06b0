/* Writes what has to stand before and after the values of a section. */
#include "site/pages/record/rows.h"

#include "util/text.h"

static void end_row(rows_t *rows)
{
    if (rows->left_out > 0 && rows->values > 0) {
        html_add(rows->page, "<dd class=\"soft\">%</dd>",
                 say_count(rows->page, SAY_N_MORE, rows->left_out));
    }
    if (rows->values > 0) {
        html_add(rows->page, "</div>\n");
    }
    rows->values = 0;
    rows->left_out = 0;
    rows->shown = NULL;
}

void rows_begin_section(rows_t *rows, message_t heading, const char *class)
{
    rows->heading = heading;
    rows->class = class;
}

void rows_end_section(rows_t *rows)
{
    end_row(rows);
    if (rows->is_in_section) {
        html_add(rows->page, "</dl></section>\n");
    }
    rows->is_in_section = false;
}

void rows_begin_row(rows_t *rows, const char *label)
{
    end_row(rows);
    rows->label = label;
}

/* Most rows have one value, and need no hash table. */
static bool is_repeated(rows_t *rows, const char *text)
{
    if (rows->values == 0) {
        rows->first = text;
        return false;
    }
    if (!rows->shown) {
        rows->shown = apr_hash_make(rows->page->pool);
    }
    if (text_equals(text, rows->first) || apr_hash_get(rows->shown, text, APR_HASH_KEY_STRING)) {
        return true;
    }
    if (rows->values < ROWS_MOST_VALUES) {
        apr_hash_set(rows->shown, text, APR_HASH_KEY_STRING, text);
    }
    return false;
}

bool rows_begin_value(rows_t *rows, const char *text)
{
    const page_t *page = rows->page;
    if (!text || is_repeated(rows, text)) {
        return false;
    }
    if (rows->values == ROWS_MOST_VALUES || html_is_full(page) ||
        (rows->values > 0 && html_is_half_full(page))) {
        rows->left_out++;
        return false;
    }
    rows->values++;
    if (!rows->is_in_section) {
        html_add(page, "<section class=\"%\"><%>%</%><dl>\n", rows->class, rows->heading_element,
                 say(page, rows->heading), rows->heading_element);
        rows->is_in_section = true;
        rows->sections++;
    }
    if (rows->values == 1) {
        html_add(page, "<div>");
        html_add_text(page, "dt", rows->label, NULL);
    }
    html_add(page, "<dd>");
    return true;
}
