/* Steps from one boundary to the next (RFC 7578, and RFC 2046, 5.1.1), with only a piece of the
 * body in memory at a time. */
#include "upload/multipart.h"

#include <apr_strings.h>

#include "util/media_type.h"
#include "util/temporary_file.h"
#include "util/text.h"

#define NOT_FOUND SIZE_MAX

enum { LONGEST_BOUNDARY = 70, LONGEST_HEADERS = 4096, MOST_FIELDS = 100, PIECE = 16 * 1024 };

typedef struct {
    size_t offset;
    size_t length;
    const char *file_name; /* or NULL */
} field_t;

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool read_at(multipart_t *form, size_t offset, char *bytes, size_t length)
{
    if (form->status == APR_SUCCESS) {
        form->status = temporary_file_read(form->file, offset, bytes, length);
    }
    return form->status == APR_SUCCESS;
}

/* NULL if it cannot be read. */
static char *text_at(multipart_t *form, size_t offset, size_t length)
{
    char *text = apr_palloc(form->pool, length + 1);
    text[length] = '\0';
    return read_at(form, offset, text, length) ? text : NULL;
}

/* The pieces overlap, since the text may lie across the end of one. */
static size_t find(multipart_t *form, const char *text, size_t start, size_t end)
{
    const size_t size = strlen(text);
    char piece[PIECE];
    for (size_t at = start; at + size <= end; at += PIECE - size) {
        const size_t length = smaller(PIECE, end - at);
        if (!read_at(form, at, piece, length)) {
            break;
        }
        const char *found = memmem(piece, length, text, size);
        if (found) {
            return at + (size_t)(found - piece);
        }
    }
    return NOT_FOUND;
}

static const char *disposition_in(char *headers)
{
    char *state = NULL;
    for (const char *line = apr_strtok(headers, "\r\n", &state); line;
         line = apr_strtok(NULL, "\r\n", &state)) {
        if (skip_prefix_nocase(line, "Content-Disposition:")) {
            return line;
        }
    }
    return NULL;
}

static const field_t *field_named(const multipart_t *form, const char *name)
{
    return apr_hash_get(form->fields, name, APR_HASH_KEY_STRING);
}

static void add_part(multipart_t *form, size_t start, size_t end)
{
    static const char blank_line[] = "\r\n\r\n";
    const size_t gap = find(form, blank_line, start, smaller(end, start + LONGEST_HEADERS));
    char *headers = gap == NOT_FOUND ? NULL : text_at(form, start, gap - start);
    const char *disposition = headers ? disposition_in(headers) : NULL;
    const char *name = disposition ? media_type_parameter(form->pool, disposition, "name") : NULL;
    if (name && !field_named(form, name)) {
        field_t *field = apr_palloc(form->pool, sizeof *field);
        field->offset = gap + strlen(blank_line);
        field->length = end - field->offset;
        field->file_name = media_type_parameter(form->pool, disposition, "filename");
        apr_hash_set(form->fields, name, APR_HASH_KEY_STRING, field);
    }
}

void multipart_find_fields(multipart_t *form, const char *boundary)
{
    form->fields = apr_hash_make(form->pool);
    if (!boundary || strlen(boundary) > LONGEST_BOUNDARY) {
        return;
    }
    const char *delimiter = apr_pstrcat(form->pool, "\r\n--", boundary, NULL);
    /* The first delimiter needs no line break before it. */
    size_t part = find(form, delimiter + 2, 0, form->length);
    for (int i = 0; part != NOT_FOUND && i < MOST_FIELDS; i++) {
        const size_t next = find(form, delimiter, part, form->length);
        if (next == NOT_FOUND) {
            break;
        }
        add_part(form, part, next);
        part = next + 2;
    }
}

const char *multipart_text(multipart_t *form, const char *name, size_t most)
{
    const field_t *field = field_named(form, name);
    if (!field) {
        return NULL;
    }
    return text_at(form, field->offset, smaller(field->length, most));
}

size_t multipart_length(const multipart_t *form, const char *name)
{
    const field_t *field = field_named(form, name);
    return field ? field->length : 0;
}

const char *multipart_file_name(const multipart_t *form, const char *name)
{
    const field_t *field = field_named(form, name);
    return field ? field->file_name : NULL;
}

static void write_at(multipart_t *form, size_t offset, const char *bytes, size_t length)
{
    apr_off_t position = (apr_off_t)offset;
    form->status = apr_file_seek(form->file, APR_SET, &position);
    if (form->status == APR_SUCCESS) {
        form->status = apr_file_write_full(form->file, bytes, length, NULL);
    }
}

size_t multipart_move_to_start(multipart_t *form, const char *name)
{
    const field_t *field = field_named(form, name);
    if (!field) {
        return 0;
    }
    char piece[PIECE];
    for (size_t at = 0; at < field->length; at += PIECE) {
        const size_t length = smaller(PIECE, field->length - at);
        if (!read_at(form, field->offset + at, piece, length)) {
            return 0;
        }
        write_at(form, at, piece, length);
    }
    return field->length;
}
