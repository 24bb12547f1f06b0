/* Groups notes by their element and cause, and quotes the line of the document beside each. */
#include "site/pages/review.h"

#include <apr_hash.h>

#include "util/pool.h"
#include "util/text.h"

/* A longer line is likely to be the whole record, and its start says nothing of the note. */
enum { LONGEST_LINE = 399, LONGEST_QUOTATION = 160 };

typedef LIST_OF(const mlr_note_t) note_list_t;
typedef LIST_OF(note_list_t) group_list_t;

/* NULL if it has not been read. */
static const char *line_of(const page_t *page, const mlr_review_t *review, const char *member,
                           int line)
{
    if (!review->lines) {
        return NULL;
    }
    return apr_hash_get(review->lines, review_line_key(page->pool, member, line),
                        APR_HASH_KEY_STRING);
}

static const char *place_of(const page_t *page, const mlr_note_t *note)
{
    const char *line = note->line > 0 ? say_count(page, SAY_LINE, (size_t)note->line) : NULL;
    return text_join(page->pool, note->member, ", ", line);
}

static void write_failure(const page_t *page, const mlr_review_t *review)
{
    const mlr_note_t *failure = &review->failure;
    const char *place = place_of(page, failure);
    html_add(page, "<div class=\"error\" role=\"alert\"><p>%%<span lang=\"en\">%</span></p>", place,
             place ? ": " : NULL, text_clean(page->pool, failure->cause));
    for (int number = failure->line - REVIEW_NEIGHBOURS;
         number <= failure->line + REVIEW_NEIGHBOURS; number++) {
        const char *line =
            failure->line > 0 ? line_of(page, review, failure->member, number) : NULL;
        const char *element = number == failure->line ? "mark" : "span";
        if (line) {
            html_add(
                page,
                "<p class=\"quoted\"><small>%</small> <code dir=\"ltr\"><%>%%</%></code></p>\n",
                pool_number(page->pool, (size_t)number), element, text_clean(page->pool, line),
                strlen(line) > LONGEST_LINE ? "…" : NULL, element);
        }
    }
    html_add(page, "</div>\n");
}

static group_list_t groups_of(apr_pool_t *pool, const mlr_review_t *review,
                              mlr_note_action_t action)
{
    group_list_t groups = {0};
    apr_hash_t *by_kind = apr_hash_make(pool);
    FOR_EACH (const mlr_note_t, note, &review->notes) {
        if (note->action != action) {
            continue;
        }
        const char *kind = pool_strcat(pool, note->element, "\n", note->cause, NULL);
        note_list_t *group = apr_hash_get(by_kind, kind, APR_HASH_KEY_STRING);
        if (!group) {
            group = pool_calloc(pool, sizeof *group);
            apr_hash_set(by_kind, kind, APR_HASH_KEY_STRING, group);
            LIST_ADD(pool, &groups, group);
        }
        LIST_ADD(pool, group, note);
    }
    return groups;
}

static void write_place(const page_t *page, const mlr_review_t *review, const mlr_note_t *note)
{
    html_add(page, "<p class=\"place\"><small>%</small> <span>", place_of(page, note));
    const char *line = line_of(page, review, note->member, note->line);
    const char *quoted = NULL;
    if (line && strlen(line) <= LONGEST_LINE) {
        quoted = text_excerpt(page->pool, line, LONGEST_QUOTATION);
    }
    if (note->value && (!quoted || !strstr(quoted, note->value))) {
        html_add_verbatim(page, "q", note->value, NULL);
        html_add(page, " ");
    }
    if (quoted) {
        html_add_verbatim(page, "code", quoted, NULL);
    }
    html_add(page, "</span></p>\n");
}

/* Returns how many of its notes there was room for. */
static size_t write_group(const page_t *page, const mlr_review_t *review, const note_list_t *group)
{
    const mlr_note_t *first = group->items[0];
    size_t shown = 1;
    html_add(page, "<li><p lang=\"en\"><b>%</b>: %</p>\n", first->element, first->cause);
    write_place(page, review, first);
    if (group->count > 1) {
        html_add(page, "<details><summary>%</summary>\n",
                 say_count(page, SAY_N_MORE, group->count - 1));
        for (; shown < group->count && !html_is_half_full(page); shown++) {
            write_place(page, review, group->items[shown]);
        }
        html_add(page, "</details>");
    }
    html_add(page, "</li>\n");
    return shown;
}

static void write_notes(const page_t *page, const mlr_review_t *review, mlr_note_action_t action,
                        message_t heading)
{
    const group_list_t groups = groups_of(page->pool, review, action);
    size_t left_out = review->counts[action];
    if (groups.count == 0) {
        return;
    }
    html_add(page, "<h3>%</h3><ul>\n", say(page, heading));
    FOR_EACH (const note_list_t, group, &groups) {
        if (!html_is_half_full(page)) {
            left_out -= write_group(page, review, group);
        }
    }
    html_add(page, "</ul>\n");
    if (left_out > 0) {
        html_add(page, "<p class=\"soft\">%</p>\n",
                 say_count(page, SAY_N_NOTES_LEFT_OUT, left_out));
    }
}

static void write_gap(const page_t *page, const mlr_review_t *review, message_t gap, size_t count)
{
    if (count > 0) {
        html_add(page, "<li class=\"warning\">%%%</li>", say(page, gap),
                 review->records > 1 ? ": " : NULL,
                 review->records > 1 ? say_count(page, SAY_N_RECORDS, count) : NULL);
    }
}

static void write_verdict(const page_t *page, const mlr_review_t *review)
{
    const size_t losses = review->counts[MLR_NOTE_DROPPED];
    html_add(page, "<ul class=\"verdict\">");
    if (review->records > 1) {
        html_add(page, "<li>%</li>", say_count(page, SAY_FIRST_OF_N, review->records));
    }
    write_gap(page, review, SAY_WITHOUT_TITLE, review->without_title);
    write_gap(page, review, SAY_WITHOUT_LICENSE, review->without_license);
    write_gap(page, review, SAY_WITHOUT_LOCATION, review->without_location);
    if (losses > 0) {
        html_add(page, "<li><a href=\"#notes\">%</a></li>", say_count(page, SAY_N_DROPPED, losses));
    } else {
        html_add(page, "<li>%</li>", say(page, SAY_NOTHING_DROPPED));
    }
    html_add(page, "</ul>\n");
}

void review_write(const page_t *page, const mlr_review_t *review, review_order_t order)
{
    if (review->failure.cause) {
        write_failure(page, review);
        return;
    }
    write_verdict(page, review);
    buffer_add_part(page->out, "", order == REVIEW_RECORD_FIRST ? review->preview : NULL);
    html_add(page, "<section class=\"notes\" id=\"notes\"><h2>%</h2>\n", say(page, SAY_NOTES));
    if (review->notes.count == 0) {
        html_add(page, "<p>%</p>\n", say(page, SAY_NO_NOTES));
    }
    write_notes(page, review, MLR_NOTE_DROPPED, SAY_DROPPED);
    write_notes(page, review, MLR_NOTE_UNMAPPED, SAY_UNMAPPED);
    write_notes(page, review, MLR_NOTE_REPAIRED, SAY_REPAIRED);
    html_add(page, "</section>\n");
    buffer_add_part(page->out, "", order == REVIEW_NOTES_FIRST ? review->preview : NULL);
}
