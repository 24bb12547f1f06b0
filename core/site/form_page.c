/* The page on which a person pastes or uploads a record, and sees its graph and its notes. */
#include "site/frame.h"
#include "site/pages.h"
#include "util/pool.h"
#include "util/text.h"

static void write_option(const page_t *page, const char *token, const char *label, bool is_selected)
{
    html_add(page, "<option value=\"%\"", token);
    if (is_selected) {
        html_add(page, " selected");
    }
    html_add(page, ">%</option>", label);
}

static void write_fields(const page_t *page, const mlr_form_t *form)
{
    /* A browser drops a line break straight after the start tag, so there is one to spare. */
    html_add(page,
             "<form class=\"panel\" method=\"post\" enctype=\"multipart/form-data\" "
             "accept-charset=\"utf-8\">\n<label for=\"record\">%</label>\n"
             "<textarea id=\"record\" name=\"record\" rows=\"12\" spellcheck=\"false\">\n"
             "%</textarea>\n<label>% <input type=\"file\" name=\"file\"></label>\n"
             "<div class=\"controls\"><label>% <select name=\"format\">",
             say(page, SAY_FORM_PASTE), form->record, say(page, SAY_FORM_FILE),
             say(page, SAY_FORMAT));
    for (const mlr_format_t *const *format = mlr_offered_formats(form->options); *format;
         format++) {
        if (!(*format)->is_page) {
            write_option(page, (*format)->token, (*format)->label, *format == form->format);
        }
    }
    html_add(page, "</select></label>\n<label>% <select name=\"profile\">", say(page, SAY_PROFILE));
    write_option(page, "", say(page, SAY_DEFAULT_PROFILE), !form->profile);
    for (const mlr_profile_t *const *profile = mlr_offered_profiles(form->options); *profile;
         profile++) {
        write_option(page, (*profile)->token, (*profile)->label, *profile == form->profile);
    }
    html_add(page, "</select></label>\n<button>%</button></div>\n</form>\n",
             say(page, SAY_CONVERT));
}

static void write_notes(const page_t *page, const mlr_form_t *form)
{
    html_add(page, "<section><h2>%</h2>\n", say(page, SAY_NOTES));
    if (form->notes.count == 0) {
        html_add(page, "<p>%</p></section>\n", say(page, SAY_NO_NOTES));
        return;
    }
    html_add(page, "<ul class=\"notes\" lang=\"en\">\n");
    FOR_EACH (const mlr_note_t, note, &form->notes) {
        const char *place = pool_printf(page->pool, "line %d", note->line);
        html_add(page, "<li>%: %</li>\n", text_join(page->pool, note->member, ", ", place),
                 note->message);
    }
    if (form->notes_left_out > 0) {
        html_add(page, "<li>There are more: mlr-convert --report counts them.</li>\n");
    }
    html_add(page, "</ul></section>\n");
}

void form_page_write(const page_t *page, const mlr_form_t *form)
{
    const char *title = say(page, SAY_FORM_TITLE);
    frame_begin(page, &(head_t){.title = title, .description = say(page, SAY_FORM_LEAD)});
    html_add(page, "<header class=\"heading\"><h1>%</h1><p>%</p></header>\n", title,
             say(page, SAY_FORM_LEAD));
    if (form->error) {
        html_add(page, "<p class=\"error\" role=\"alert\" lang=\"en\">%</p>\n", form->error);
    }
    write_fields(page, form);
    if (form->output) {
        write_notes(page, form);
        html_add(page, "<section><h2>%</h2>\n<pre>%</pre></section>\n", say(page, SAY_GRAPH),
                 form->output);
    }
    if (form->is_output_cut) {
        html_add(page, "<p class=\"soft\">%</p>\n", say(page, SAY_OUTPUT_CUT));
    }
    frame_end(page);
}

const char *mlr_form_page(apr_pool_t *pool, const mlr_form_t *form)
{
    buffer_t out = buffer_make(pool);
    form_page_write(&(page_t){.out = &out, .pool = pool, .site = site_of(pool, NULL)}, form);
    if (out.overflowed) {
        return NULL;
    }
    return buffer_text(&out);
}
