/* Answers the form with the same page, filled in with the record, its output and its notes. */
#include "upload/form.h"

#include "http/query.h"
#include "http/reader.h"
#include "http/reply.h"
#include "http/request.h"
#include "upload/convert.h"
#include "upload/multipart.h"

/* Escaping makes up to six bytes of one, so a page of all the output could pass the budget. */
enum { MAX_NOTES_SHOWN = 1000, MAX_OUTPUT_SHOWN = 150 * 1000 };

typedef struct {
    apr_pool_t *pool;
    mlr_form_t *form;
} shown_notes_t;

/* The decoded path of the folder on this server that Referer names, or NULL. */
static const char *referring_folder(request_rec *r)
{
    const char *referer = apr_table_get(r->headers_in, "Referer");
    const char *rest = skip_prefix_nocase(referer, request_resolve(r, "/"));
    if (!rest) {
        return NULL;
    }
    char *path = apr_pstrcat(r->pool, "/", apr_pstrmemdup(r->pool, rest, strcspn(rest, "?")), NULL);
    if (ap_unescape_url(path) != OK) {
        return NULL;
    }
    return ap_make_dirstr_parent(r->pool, path);
}

/* The form links back to the catalog that led to it. `from` keeps that when the form is posted. */
static const mlr_reader_t *reader_of_form(request_rec *r)
{
    mlr_reader_t *reader = reader_of(r);
    const char *folder = request_argument(r, "from");
    if (folder && *folder == '/') {
        reader_set_home(r, reader, folder);
        return reader;
    }
    folder = referring_folder(r);
    if (folder && reader->url && reader_set_home(r, reader, folder)) {
        reader->url = mlr_url_with(r->pool, reader->url, "from", folder);
    }
    return reader;
}

static int send_form(request_rec *r, int status, mlr_form_t *form)
{
    form->options = config_of(r)->options;
    form->reader = reader_of_form(r);
    const char *page = mlr_form_page(r->pool, form);
    if (!page) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    apr_table_mergen(r->headers_out, "Vary", "Referer");
    return reply_from_handler(r, reply_with_page(r, status, page));
}

static void show_note(void *baton, const mlr_note_t *note)
{
    const shown_notes_t *shown = baton;
    apr_pool_t *pool = shown->pool;
    if (shown->form->notes.count == MAX_NOTES_SHOWN) {
        shown->form->notes_left_out++;
        return;
    }
    const mlr_note_t copy = {
        .member = apr_pstrdup(pool, note->member),
        .line = note->line,
        .element = apr_pstrdup(pool, note->element),
        .action = note->action,
        .cause = apr_pstrdup(pool, note->cause),
        .value = apr_pstrdup(pool, note->value),
        .message = apr_pstrdup(pool, note->message),
    };
    LIST_ADD(pool, &shown->form->notes, apr_pmemdup(pool, &copy, sizeof copy));
}

/* All of the output, or as many whole lines of it as may be shown. */
static size_t shown_length(const mlr_writer_t *writer)
{
    const char *output = mlr_writer_output(writer);
    if (!output) {
        return 0;
    }
    if (mlr_writer_length(writer) <= MAX_OUTPUT_SHOWN) {
        return mlr_writer_length(writer);
    }
    const char *last_break = memrchr(output, '\n', MAX_OUTPUT_SHOWN);
    if (!last_break) {
        return 0;
    }
    return (size_t)(last_break - output);
}

static void show_output(apr_pool_t *pool, mlr_form_t *form, const mlr_writer_t *writer)
{
    const size_t length = shown_length(writer);
    form->output = "";
    if (length > 0) {
        form->output = apr_pstrmemdup(pool, mlr_writer_output(writer), length);
    }
    form->is_output_cut = length < mlr_writer_length(writer);
}

int form_serve_empty(request_rec *r)
{
    mlr_form_t form = {0};
    return send_form(r, HTTP_OK, &form);
}

/* Converts the file if one was chosen, and else the pasted record. */
static int serve_fields(request_rec *r, const char *record, multipart_field_t file,
                        const preferences_t *preferences)
{
    apr_pool_t *pool = r->pool;
    mlr_form_t form = {0};
    if (!record && file.length == 0) {
        return reply_error_from_handler(
            r, HTTP_BAD_REQUEST,
            "line 1: neither XML, nor a form with the field 'record' or 'file'");
    }
    form.format = request_choice(r, preferences, HTML_BY_ARGUMENT_ONLY, NULL).format;
    if (!form.format) {
        form.format = negotiate_fallback(request_formats(r));
    }

    shown_notes_t shown = {.pool = pool, .form = &form};
    mlr_document_t document = {
        .bytes = file.bytes,
        .length = file.length,
        .wanted_profiles = negotiate_profiles(pool, preferences),
        .notes = {.take = show_note, .baton = &shown},
    };
    if (file.length == 0) {
        document.bytes = record;
        document.length = strlen(record);
        /* A browser sends the text in the page's encoding, whatever its declaration says. */
        document.is_decoded = true;
        /* Only what is converted is shown again, since the notes quote its lines. */
        if (document.length <= mlr_max_document_size(config_of(r)->options)) {
            form.record = record;
        }
    }
    form.profile = LIST_FIRST(&document.wanted_profiles);
    const conversion_t conversion = convert_upload(r, &document, form.format);
    if (conversion.status == HTTP_OK) {
        form.used_profiles = conversion.result.profiles;
        show_output(pool, &form, conversion.writer);
    } else {
        form.error = reply_error_text(pool, &conversion.result);
    }
    return send_form(r, conversion.status, &form);
}

int form_serve_result(request_rec *r, const char *fields)
{
    const preferences_t preferences = {
        .mediatype = query_form_value(r->pool, fields, "format"),
        .accept_profile = query_form_value(r->pool, fields, "profile"),
    };
    const char *record = query_form_value(r->pool, fields, "record");
    return serve_fields(r, record, (multipart_field_t){0}, &preferences);
}

static const char *text_of(const buffer_t *body, const char *boundary, const char *name)
{
    const multipart_field_t field = multipart_field(body, boundary, name);
    return apr_pstrmemdup(body->pool, field.bytes, field.length);
}

int form_serve_multipart(request_rec *r, const buffer_t *body, const char *boundary)
{
    const preferences_t preferences = {
        .mediatype = text_of(body, boundary, "format"),
        .accept_profile = text_of(body, boundary, "profile"),
    };
    return serve_fields(r, text_of(body, boundary, "record"),
                        multipart_field(body, boundary, "file"), &preferences);
}
