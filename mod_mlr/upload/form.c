/* Answers the form with the same page, filled in with the record, its output and its notes. */
#include "upload/form.h"

#include "access/request.h"
#include "http/query.h"
#include "reply/reply.h"
#include "reply/visitor.h"
#include "upload/convert.h"
#include "upload/spool.h"

/* Escaping makes up to six bytes of one, so a page of all the output could pass the budget. */
enum { MAX_NOTES_SHOWN = 1000, MAX_OUTPUT_SHOWN = 150 * 1000 };

enum { LONGEST_CHOICE = 1000 };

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
static const mlr_visitor_t *visitor_of_form(request_rec *r)
{
    mlr_visitor_t *visitor = visitor_of(r);
    const char *folder = request_argument(r, "from");
    if (folder && *folder == '/') {
        visitor_set_home(r, visitor, folder);
        return visitor;
    }
    folder = referring_folder(r);
    if (folder && visitor->url && visitor_set_home(r, visitor, folder)) {
        visitor->url = mlr_url_with(r->pool, visitor->url, "from", folder);
    }
    return visitor;
}

static int send_form(request_rec *r, int status, mlr_form_t *form)
{
    form->options = config_of(r)->options;
    form->visitor = visitor_of_form(r);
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

/* Shows all of the output, or as many whole lines of it as may be shown. */
static void show_output(apr_pool_t *pool, mlr_form_t *form, const mlr_writer_t *writer)
{
    char *start = apr_palloc(pool, MAX_OUTPUT_SHOWN + 1);
    size_t length = mlr_writer_copy(writer, start, MAX_OUTPUT_SHOWN);
    form->is_output_cut = length < mlr_writer_length(writer);
    if (form->is_output_cut) {
        const char *last_break = memrchr(start, '\n', length);
        length = last_break ? (size_t)(last_break - start) : 0;
    }
    start[length] = '\0';
    form->output = start;
}

int form_serve_empty(request_rec *r)
{
    mlr_form_t form = {0};
    return send_form(r, HTTP_OK, &form);
}

/* Converts the file if one was chosen, and else the pasted record. */
static int serve_fields(request_rec *r, const char *record, apr_file_t *file, size_t file_length,
                        const preferences_t *preferences)
{
    apr_pool_t *pool = r->pool;
    mlr_form_t form = {0};
    if (!record && file_length == 0) {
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
        .file = file,
        .length = file_length,
        .wanted_profiles = negotiate_profiles(pool, preferences),
        .notes = {.take = show_note, .baton = &shown},
    };
    if (file_length == 0) {
        document.file = NULL;
        document.bytes = record;
        document.length = strlen(record);
        /* A browser sends the text in the page's encoding, whatever its declaration says. */
        document.is_decoded = true;
        /* Only what is converted is shown again, since the notes quote its lines. */
        if (document.length <= mlr_max_document_size(convert_options(r))) {
            form.record = record;
        }
    }
    form.profile = LIST_FIRST(&document.wanted_profiles);
    const conversion_t conversion = convert_upload(r, document, form.format);
    if (conversion.status == HTTP_OK) {
        form.used_profiles = conversion.profiles;
        show_output(pool, &form, conversion.writer);
    } else {
        form.error = conversion.error;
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
    return serve_fields(r, record, NULL, 0, &preferences);
}

int form_serve_multipart(request_rec *r, multipart_t *fields)
{
    /* One byte more than the limit shows that a record is too large. */
    const size_t most = mlr_max_document_size(convert_options(r)) + 1;
    const preferences_t preferences = {
        .mediatype = multipart_text(fields, "format", LONGEST_CHOICE),
        .accept_profile = multipart_text(fields, "profile", LONGEST_CHOICE),
    };
    const char *record = multipart_text(fields, "record", most);
    const size_t file_length = multipart_move_to_start(fields, "file");
    if (fields->status != APR_SUCCESS) {
        return spool_fail(r, fields->status);
    }
    return serve_fields(r, record, fields->file, file_length, &preferences);
}
