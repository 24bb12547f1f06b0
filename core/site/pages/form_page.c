/* The page on which a person pastes or uploads a record, and sees its graph and its notes. */
#include "site/pages/frame.h"
#include "site/pages/pages.h"
#include "site/pages/review.h"
#include "site/wording/codes.h"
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
static void write_record(const page_t *page, const mlr_form_t *form)
{
    html_add(page, "<textarea id=\"record\" name=\"record\" rows=\"12\" spellcheck=\"false\">\n");
    const size_t before = page->out->length;
    if (form->record) {
        const char *start = text_skip_spaces(form->record);
        html_add_whole(page,
                       pool_strmemdup(page->pool, form->record, (size_t)(start - form->record)));
        html_add_whole(page, text_clean(page->pool, start));
    }
    /* What was pasted exists nowhere else, so only a file's text gives way to the page's bound. */
    const bool holds_file = form->returned && !html_take_back_if_full(page, before);
    html_add(page, "</textarea>\n");
    if (holds_file) {
        html_add(page, "<input type=\"hidden\" name=\"returned\" value=\"%\">\n", form->returned);
    } else if (form->file_name) {
        html_add(page, "<p class=\"soft\">%</p>\n", say(page, SAY_CHOOSE_AGAIN));
    }
}

/* The settings count in megabytes of 1,024 × 1,024 bytes. */
static const char *limit_in_words(const page_t *page, size_t bytes)
{
    enum { MEGABYTE = 1024 * 1024 };
    if (bytes % MEGABYTE == 0) {
        return say_count(page, SAY_N_MEGABYTES, bytes / MEGABYTE);
    }
    return words_for_size(page->pool, page->site->language, bytes);
}

static const char *limits_in_words(const page_t *page, const mlr_form_t *form)
{
    return message_with(page->pool, page->site->language, SAY_FORM_LIMITS,
                        limit_in_words(page, mlr_max_document_size(form->options)),
                        limit_in_words(page, form->largest_package));
}

static void write_fields(const page_t *page, const mlr_form_t *form)
{
    html_add(page,
             "<form id=\"" FRAME_FORM
             "\" class=\"panel\" method=\"post\" enctype=\"multipart/form-data\" "
             "accept-charset=\"utf-8\">\n<label for=\"record\">%</label>\n",
             say(page, SAY_FORM_PASTE));
    write_record(page, form);
    html_add(page,
             "<label>% <input type=\"file\" name=\"file\"></label>\n<p class=\"soft\">%</p>\n"
             "<div class=\"controls\"><label>% <select name=\"format\">",
             say(page, SAY_FORM_FILE), limits_in_words(page, form), say(page, SAY_FORMAT));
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
    html_add(
        page,
        "</select></label>\n<button>%</button>\n<button class=\"plain\" name=\"download\" value=\"1\">%</button></div>\n</form>\n",
        say(page, SAY_CONVERT), say(page, SAY_DOWNLOAD_OUTPUT));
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

static const char *what_was_used(const page_t *page, const mlr_form_t *form)
{
    if (!form->file_name) {
        return say(page, SAY_USED_TEXT);
    }
    const char *used = say_with(page, SAY_USED_FILE, form->file_name);
    return text_join(page->pool, used, " ",
                     form->record && !form->returned ? say(page, SAY_TEXT_KEPT) : NULL);
}

static void write_output(const page_t *page, const mlr_form_t *form)
{
    html_add(page, "<section class=\"output\"><h2>%</h2>\n", say(page, SAY_GRAPH));
    write_used_profiles(page, form);
    if (!form->file_name || form->returned) {
        html_add(page,
                 "<p><button form=\"" FRAME_FORM
                 "\" name=\"download\" value=\"1\">%</button></p>\n",
                 say(page, SAY_DOWNLOAD_OUTPUT));
    }
    html_add(page, "<pre tabindex=\"0\">");
    html_add_whole(page, form->output);
    html_add(page, "</pre>\n");
    if (form->is_output_cut) {
        html_add(page, "<p class=\"soft\">%</p>\n", say(page, SAY_OUTPUT_CUT));
    }
    html_add(page, "</section>\n");
}

/* The result comes before the fields, so that a phone shows it first. */
void form_page_write(const page_t *page, const mlr_form_t *form)
{
    const char *title = say(page, SAY_FORM_TITLE);
    frame_begin(page, &(head_t){.title = title, .description = say(page, SAY_FORM_LEAD)});
    html_add(page, "<header class=\"heading\"><h1>%</h1><p>%", title,
             form->review ? what_was_used(page, form) : say(page, SAY_FORM_LEAD));
    if (form->output) {
        html_add(page, " <a href=\"#" FRAME_FORM "\">%</a>", say(page, SAY_TO_THE_FORM));
    }
    html_add(page, "</p></header>\n");
    if (form->lacks_record || form->is_text_lost) {
        html_add(page, "<p class=\"error\" role=\"alert\">%</p>\n",
                 say(page, form->lacks_record ? SAY_FORM_EMPTY : SAY_TEXT_LOST));
    }
    if (form->review) {
        review_write(page, form->review, REVIEW_RECORD_FIRST);
    }
    if (form->output) {
        write_output(page, form);
    }
    write_fields(page, form);
    if (page->site->home) {
        html_add(page, "<p class=\"colophon\"><a href=\"%\">%</a></p>\n",
                 page_url(page, page->site->home), say(page, SAY_BACK));
    }
    frame_end(page);
}
