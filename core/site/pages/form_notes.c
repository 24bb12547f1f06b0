/* Groups notes by their element and cause, and quotes the line of the record beside each. */
#include "site/pages/form_notes.h"

#include <apr_hash.h>

#include "util/pool.h"
#include "util/text.h"

/* A longer line is likely to be the whole record, and its start says nothing of the note. */
enum { LONGEST_LINE = 400, LONGEST_QUOTATION = 160 };

typedef LIST_OF(const mlr_note_t) note_list_t;
typedef LIST_OF(note_list_t) group_list_t;

/* Where each line begins. */
static text_list_t lines_of(apr_pool_t *pool, const mlr_form_t *form)
{
    size_t last = 0;
    FOR_EACH (const mlr_note_t, note, &form->notes) {
        if (note->line > 0 && (size_t)note->line > last) {
            last = (size_t)note->line;
        }
    }
    text_list_t lines = {0};
    for (const char *at = form->record; at && lines.count < last;) {
        LIST_ADD(pool, &lines, at);
        at = strchr(at, '\n');
        if (at) {
            at++;
        }
    }
    return lines;
}

/* NULL if there is none to show. */
static const char *quotation(apr_pool_t *pool, const text_list_t *lines, const mlr_note_t *note)
{
    if (note->member || note->line < 1 || (size_t)note->line > lines->count) {
        return NULL;
    }
    const char *line = lines->items[note->line - 1];
    const size_t length = strcspn(line, "\n");
    if (length > LONGEST_LINE) {
        return NULL;
    }
    return text_excerpt(pool, text_trim_bytes(pool, line, length), LONGEST_QUOTATION);
}

static group_list_t groups_of(apr_pool_t *pool, const mlr_form_t *form, mlr_note_action_t action)
{
    group_list_t groups = {0};
    apr_hash_t *by_kind = apr_hash_make(pool);
    FOR_EACH (const mlr_note_t, note, &form->notes) {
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

static void write_place(const page_t *page, const text_list_t *lines, const mlr_note_t *note)
{
    const char *line = NULL;
    if (note->line > 0) {
        line = say_count(page, SAY_LINE, (size_t)note->line);
    }
    html_add(page, "<p class=\"place\"><small>%</small> <span>",
             text_join(page->pool, note->member, ", ", line));
    const char *quoted = quotation(page->pool, lines, note);
    if (note->value && (!quoted || !strstr(quoted, note->value))) {
        html_add_verbatim(page, "q", note->value, NULL);
        html_add(page, " ");
    }
    if (quoted) {
        html_add_verbatim(page, "code", quoted, NULL);
    }
    html_add(page, "</span></p>\n");
}

static void write_group(const page_t *page, const text_list_t *lines, const note_list_t *group)
{
    const mlr_note_t *first = group->items[0];
    html_add(page, "<li><p lang=\"en\"><b>%</b>: %</p>\n", first->element, first->cause);
    write_place(page, lines, first);
    if (group->count > 1) {
        html_add(page, "<details><summary>%</summary>\n",
                 say_count(page, SAY_N_MORE, group->count - 1));
        for (size_t i = 1; i < group->count; i++) {
            write_place(page, lines, group->items[i]);
        }
        html_add(page, "</details>");
    }
    html_add(page, "</li>\n");
}

void form_notes_write(const page_t *page, const mlr_form_t *form)
{
    static const struct {
        mlr_note_action_t action;
        message_t heading;
    } parts[] = {
        {MLR_NOTE_DROPPED, SAY_DROPPED},
        {MLR_NOTE_UNMAPPED, SAY_UNMAPPED},
        {MLR_NOTE_REPAIRED, SAY_REPAIRED},
    };
    html_add(page, "<section class=\"notes\"><h2>%</h2>\n", say(page, SAY_NOTES));
    if (form->notes.count == 0) {
        html_add(page, "<p>%</p>\n", say(page, SAY_NO_NOTES));
    }
    const text_list_t lines = lines_of(page->pool, form);
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const group_list_t groups = groups_of(page->pool, form, parts[i].action);
        if (groups.count == 0) {
            continue;
        }
        html_add(page, "<h3>%</h3><ul>\n", say(page, parts[i].heading));
        FOR_EACH (const note_list_t, group, &groups) {
            write_group(page, &lines, group);
        }
        html_add(page, "</ul>\n");
    }
    if (form->notes_left_out > 0) {
        html_add(page, "<p class=\"soft\">%</p>\n",
                 say_count(page, SAY_N_NOTES_LEFT_OUT, form->notes_left_out));
    }
    html_add(page, "</section>\n");
}
