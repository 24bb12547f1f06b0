/* Answers the form with the same page, filled in with the record, its output and its notes. */
#include "upload/form.h"

#include "access/request.h"
#include "http/query.h"
#include "reply/disposition.h"
#include "reply/reply.h"
#include "reply/visitor.h"
#include "upload/convert.h"
#include "upload/spool.h"

/* Escaping makes up to five bytes of one, and a page has a bound. */
enum { MAX_OUTPUT_SHOWN = 60 * 1000, LARGEST_FILE_RETURNED = 500 * 1000 };

/* Pasted text comes back even if it is too large to convert, up to this much beyond the limit. */
enum { TEXT_BEYOND_LIMIT = 8 * 1024 * 1024 };

enum { LONGEST_CHOICE = 1000, LONGEST_FILE_NAME = 200 };

/* What was posted. Any text may be NULL. */
typedef struct {
    const char *record;
    const char *returned; /* the digest of the text that an earlier answer put into the box */
    bool is_text_lost;
    mlr_document_t file; /* its length is 0 if none was chosen */
    const char *file_name;
    preferences_t preferences;
    bool wants_download;
    bool changes_language;
} fields_t;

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
    form->options = convert_options(r);
    form->largest_package = convert_largest_package(r);
    const char *page = mlr_form_page(r->pool, form);
    if (!page) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    apr_table_mergen(r->headers_out, "Vary", "Referer");
    return reply_from_handler(r, reply_with_page(r, status, page));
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
    mlr_form_t form = {.visitor = visitor_of_form(r)};
    return send_form(r, HTTP_OK, &form);
}

/* A browser changes the line ends of what it sends. */
static const char *digest_of(apr_pool_t *pool, const char *text)
{
    const char *words = text_collapse(pool, text_clean(pool, text));
    apr_ssize_t length = APR_HASH_KEY_STRING;
    const unsigned hash = apr_hashfunc_default(words ? words : "", &length);
    return apr_psprintf(pool, "%x-%" APR_SSIZE_T_FMT, hash, length);
}

/* A file's text takes the place of an earlier file's, but never of what was pasted or edited. */
static void fill_box(apr_pool_t *pool, const fields_t *fields, mlr_form_t *form)
{
    const bool is_blank = !fields->record || *text_skip_spaces(fields->record) == '\0';
    const bool is_of_file = !is_blank && fields->returned &&
                            text_equals(fields->returned, digest_of(pool, fields->record));
    form->is_text_lost = fields->is_text_lost;
    if (fields->file.length == 0) {
        form->record = is_blank ? NULL : fields->record;
        form->returned = is_of_file ? fields->returned : NULL;
        return;
    }
    const char *name = text_excerpt(pool, fields->file_name, LONGEST_FILE_NAME);
    form->file_name = name ? name : "?";
    if (!is_blank && !is_of_file) {
        form->record = fields->record;
    } else if (fields->file.length <= LARGEST_FILE_RETURNED) {
        form->record = mlr_document_text(pool, &fields->file);
        form->returned = form->record ? digest_of(pool, form->record) : NULL;
    }
}

static int send_download(request_rec *r, const fields_t *fields, const conversion_t *conversion,
                         const mlr_format_t *format)
{
    const reply_t reply = reply_with_output(r, conversion->writer, format, &conversion->profiles);
    disposition_set_attachment(r, fields->file.length > 0 ? fields->file_name : NULL, format);
    return reply_from_handler(r, reply);
}

/* Converts the file if one was chosen, and else the pasted record. */
static int serve_fields(request_rec *r, const fields_t *fields)
{
    mlr_form_t form = {.visitor = visitor_of_form(r)};
    form.format = request_choice(r, &fields->preferences, HTML_BY_ARGUMENT_ONLY, NULL).format;
    if (!form.format) {
        form.format = negotiate_fallback(request_formats(r));
    }
    mlr_document_t document = fields->file;
    document.wanted_profiles = negotiate_profiles(r->pool, &fields->preferences);
    form.profile = LIST_FIRST(&document.wanted_profiles);
    fill_box(r->pool, fields, &form);
    if (!form.file_name && !form.record) {
        form.lacks_record = !fields->changes_language && !form.is_text_lost;
        const int status = form.lacks_record ? HTTP_BAD_REQUEST : HTTP_OK;
        return send_form(r, form.is_text_lost ? HTTP_REQUEST_ENTITY_TOO_LARGE : status, &form);
    }
    if (!form.file_name) {
        document.file = NULL;
        document.bytes = form.record;
        document.length = strlen(form.record);
        /* A browser sends the text in the page's encoding, whatever its declaration says. */
        document.is_decoded = true;
    }
    const conversion_t conversion = convert_upload(r, document, form.format, form.visitor);
    if (conversion.status == HTTP_OK && fields->wants_download) {
        return send_download(r, fields, &conversion, form.format);
    }
    form.review = conversion.review;
    if (conversion.status == HTTP_OK) {
        form.used_profiles = conversion.profiles;
        show_output(r->pool, &form, conversion.writer);
    }
    return send_form(r, conversion.status, &form);
}

static int refuse_other_form(request_rec *r)
{
    return reply_error_from_handler(
        r, HTTP_BAD_REQUEST, "line 1: neither XML, nor a form with the field 'record' or 'file'");
}

int form_serve_result(request_rec *r, const char *form)
{
    const fields_t fields = {
        .record = query_form_value(r->pool, form, "record"),
        .preferences.mediatype = query_form_value(r->pool, form, "format"),
        .preferences.accept_profile = query_form_value(r->pool, form, "profile"),
        .wants_download = query_form_value(r->pool, form, "download"),
    };
    return fields.record ? serve_fields(r, &fields) : refuse_other_form(r);
}

int form_serve_multipart(request_rec *r, multipart_t *form)
{
    const size_t most = mlr_max_document_size(convert_options(r)) + TEXT_BEYOND_LIMIT;
    fields_t fields = {
        .is_text_lost = multipart_length(form, "record") > most,
        .returned = multipart_text(form, "returned", LONGEST_CHOICE),
        .file.file = form->file,
        .file_name = multipart_file_name(form, "file"),
        .preferences.mediatype = multipart_text(form, "format", LONGEST_CHOICE),
        .preferences.accept_profile = multipart_text(form, "profile", LONGEST_CHOICE),
        .wants_download = multipart_length(form, "download") > 0,
        .changes_language = multipart_length(form, "language") > 0,
    };
    fields.record = multipart_text(form, "record", fields.is_text_lost ? 0 : most);
    fields.file.length = multipart_move_to_start(form, "file");
    if (form->status != APR_SUCCESS) {
        return spool_fail(r, form->status);
    }
    return fields.record || fields.file.length > 0 ? serve_fields(r, &fields)
                                                   : refuse_other_form(r);
}
