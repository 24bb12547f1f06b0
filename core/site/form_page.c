/* The page on which a person pastes a record, and sees its graph and its notes. */
#include "site/html.h"

static void write_option(buffer_t *out, const char *token, const char *label, bool is_selected)
{
    html_add(out, "<option value=\"%\"", token);
    if (is_selected) {
        html_add(out, " selected");
    }
    html_add(out, ">%</option>", label);
}

static void write_fields(buffer_t *out, const mlr_form_t *form)
{
    /* A browser drops a line break straight after the start tag, so there is one to spare. */
    html_add(out,
             "<form method=\"post\" accept-charset=\"utf-8\">\n"
             "<label for=\"record\">A LOM or MODS record, as XML</label>\n"
             "<textarea id=\"record\" name=\"record\" rows=\"14\" spellcheck=\"false\" required>\n"
             "%</textarea>\n<p class=\"controls\"><label>Format <select name=\"format\">",
             form->record);
    for (const mlr_format_t *const *format = mlr_offered_formats(form->options); *format;
         format++) {
        if (!(*format)->is_page) {
            write_option(out, (*format)->token, (*format)->label, *format == form->format);
        }
    }
    html_add(out, "</select></label>\n<label>Profile <select name=\"profile\">");
    write_option(out, "", "The record's default", !form->profile);
    for (const mlr_profile_t *const *profile = mlr_offered_profiles(form->options); *profile;
         profile++) {
        write_option(out, (*profile)->token, (*profile)->label, *profile == form->profile);
    }
    html_add(out, "</select></label>\n<button>Convert</button></p>\n</form>\n");
}

static void write_notes(buffer_t *out, const mlr_form_t *form)
{
    html_add(out, "<h2>Notes</h2>\n");
    if (form->notes.count == 0) {
        html_add(out, "<p>Nothing was dropped or repaired.</p>\n");
        return;
    }
    html_add(out, "<ul class=\"notes\">\n");
    FOR_EACH (const char, note, &form->notes) {
        html_add(out, "<li>%</li>\n", note);
    }
    html_add(out, "</ul>\n");
}

const char *mlr_form_page(apr_pool_t *pool, const mlr_form_t *form)
{
    output_t page = {.out = buffer_make(pool)};
    html_begin(&page, "Convert a record", NULL);
    html_add(&page.out, "<h1>Convert a record</h1>\n");
    if (form->error) {
        html_add(&page.out, "<p class=\"error\" role=\"alert\">%</p>\n", form->error);
    }
    write_fields(&page.out, form);
    if (form->output) {
        write_notes(&page.out, form);
        html_add(&page.out, "<h2>Graph</h2>\n<pre>%</pre>\n", form->output);
    }
    if (form->is_output_cut) {
        html_add(&page.out,
                 "<p>This is only the start. Post the record as XML to get it all.</p>\n");
    }
    html_end(&page);
    if (page.out.overflowed) {
        return NULL;
    }
    return buffer_text(&page.out);
}
