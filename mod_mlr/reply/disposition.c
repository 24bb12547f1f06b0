/* Makes a file's name from the request's path. Both of its spellings hold only characters that need
 * no quoting, whatever the client sent. */
#include "reply/disposition.h"

#include "access/request.h"
#include "util/correspondence.h"
#include "util/utf8.h"

enum {
    LONGEST_STEM = 80,
    LONGEST_OLD_ENDING = 6, /* with its dot; anything longer is taken for a part of the name */
};

/* The formats whose registered ending is not their token. */
static const correspondence_t endings[] = {
    {"turtle", "ttl"}, {"rdfxml", "rdf"}, {"ntriples", "nt"}, {"nquads", "nq"}, {NULL, NULL},
};

static const char *ending_of(const mlr_format_t *format)
{
    const char *ending = correspondence_find(endings, format->token);
    if (!ending) {
        return format->token;
    }
    return ending;
}

/* The last segment of the path, decoded. That of a file loses its ending. */
static const char *stem_of(request_rec *r)
{
    char *path = apr_pstrdup(r->pool, request_path(r));
    size_t length = strlen(path);
    const bool is_folder = length > 0 && path[length - 1] == '/';
    if (is_folder) {
        path[--length] = '\0';
    }
    while (length > 0 && path[length - 1] != '/') {
        length--;
    }
    char *stem = path + length;
    char *dot = strrchr(stem, '.');
    if (!is_folder && dot && is_letter(dot[1]) && strlen(dot) <= LONGEST_OLD_ENDING) {
        *dot = '\0';
    }
    if (ap_unescape_url_keep2f(stem, 1) != OK || *stem == '\0') {
        return "records";
    }
    return stem;
}

static bool is_plain(char c)
{
    return is_alphanumeric(c) || c == '-' || c == '_' || c == '.';
}

/* Adds one character of `size` bytes to the name in ASCII, and to the one in encoded UTF-8. */
static void add_character(buffer_t *plain, buffer_t *encoded, const char *at, size_t size)
{
    char stand_in = '_';
    if (is_plain(*at)) {
        stand_in = *at;
    }
    buffer_add_char(plain, stand_in);
    if (size == 1 && *at != ' ') {
        buffer_add_char(encoded, stand_in);
        return;
    }
    for (size_t i = 0; i < size; i++) {
        buffer_add_text(encoded, apr_psprintf(encoded->pool, "%%%02X", (unsigned char)at[i]));
    }
}

static void set_header(request_rec *r, const char *type, const char *stem,
                       const mlr_format_t *format)
{
    const char *end = stem + strlen(stem);
    buffer_t plain = buffer_make(r->pool);
    buffer_t encoded = buffer_make(r->pool);
    for (const char *at = stem; at < end && at - stem < LONGEST_STEM;) {
        uint32_t character = 0;
        size_t size = utf8_decode(at, end, &character);
        if (size == 0) {
            size = 1;
        }
        add_character(&plain, &encoded, at, size);
        at += size;
    }
    const char *ending = ending_of(format);
    const char *value =
        apr_psprintf(r->pool, "%s; filename=\"%s.%s\"", type, buffer_text(&plain), ending);
    if (encoded.length != plain.length) {
        value = apr_psprintf(r->pool, "%s; filename*=UTF-8''%s.%s", value, buffer_text(&encoded),
                             ending);
    }
    apr_table_setn(r->headers_out, "Content-Disposition", value);
}

void disposition_set(request_rec *r, const mlr_format_t *format)
{
    set_header(r, "inline", stem_of(r), format);
}

void disposition_set_attachment(request_rec *r, const char *source_name, const mlr_format_t *format)
{
    const char *name = source_name ? text_after_last(source_name, "/\\") : "";
    const char *dot = strrchr(name, '.');
    const char *stem = dot ? apr_pstrmemdup(r->pool, name, (size_t)(dot - name)) : name;
    set_header(r, "attachment", *stem ? stem : "record", format);
}
