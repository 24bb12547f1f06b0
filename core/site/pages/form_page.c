/* The page on which a person pastes or uploads a record, and sees its graph and its notes. */
#include "site/pages/form_notes.h"
#include "site/pages/frame.h"
#include "site/pages/pages.h"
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

/* A browser drops a line break straight after the start tag, so an extra one is written. The notes
 * count lines, so the white space that text_clean() would trim from the start is kept. */
static void write_record(const page_t *page, const char *record)
{
    html_add(page, "<textarea id=\"record\" name=\"record\" rows=\"12\" spellcheck=\"false\">\n");
    if (record) {
        const char *start = text_skip_spaces(record);
        html_add(page, "%%", pool_strmemdup(page->pool, record, (size_t)(start - record)),
                 text_clean(page->pool, start));
    }
    html_add(page, "</textarea>\n");
}

static void write_fields(const page_t *page, const mlr_form_t *form)
{
    html_add(page,
             "<form class=\"panel\" method=\"post\" enctype=\"multipart/form-data\" "
             "accept-charset=\"utf-8\">\n<label for=\"record\">%</label>\n",
             say(page, SAY_FORM_PASTE));
    write_record(page, form->record);
    html_add(page,
             "<label>% <input type=\"file\" name=\"file\"></label>\n"
             "<div class=\"controls\"><label>% <select name=\"format\">",
             say(page, SAY_FORM_FILE), say(page, SAY_FORMAT));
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

/* A record that the chosen profile does not fit is converted in its default, so this is said. */
static void write_used_profiles(const page_t *page, const mlr_form_t *form)
{
    FOR_EACH (const mlr_profile_t, profile, &form->used_profiles) {
        html_add(page, "<p class=\"outcome\">");
        if (form->profile && !LIST_HOLDS(&form->used_profiles, form->profile)) {
            html_add(page, "<b>%</b> ", say_with(page, SAY_UNFIT_PROFILE, form->profile->label));
        }
        html_add(page, "%</p>\n", say_with(page, SAY_USED_PROFILE, profile->label));
    }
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
        write_used_profiles(page, form);
        form_notes_write(page, form);
        html_add(page, "<section><h2>%</h2>\n<pre>%</pre></section>\n", say(page, SAY_GRAPH),
                 form->output);
    }
    if (form->is_output_cut) {
        html_add(page, "<p class=\"soft\">%</p>\n", say(page, SAY_OUTPUT_CUT));
    }
    if (page->site->home) {
        html_add(page, "<p class=\"colophon\"><a href=\"%\">%</a></p>\n",
                 page_url(page, page->site->home), say(page, SAY_BACK));
    }
    frame_end(page);
}
