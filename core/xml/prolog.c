/* Looks at the start of a document before its encoding is known, as appendix F of XML 1.0 does. */
#include "xml/prolog.h"

#include "util/scan.h"

#define UTF8_MARK "\xEF\xBB\xBF"

enum { LONGEST_SIGNATURE = 4 };

/* The first bytes of a document, where they tell its encoding. */
typedef struct {
    const char *bytes;
    size_t length;
    bool is_mark; /* they are a byte order mark, and no part of the text */
    const char *encoding;
    size_t width;    /* of a code unit, in bytes */
    size_t low_byte; /* which byte of a unit holds an ASCII character */
} signature_t;

/* The first row that matches counts, and the last matches anything. */
static const signature_t signatures[] = {
    /* bytes, length, is_mark, encoding, width, low_byte */
    {UTF8_MARK, 3, true, "UTF-8", 1, 0},         {"\xFF\xFE\0\0", 4, true, "UTF-32LE", 4, 0},
    {"\0\0\xFE\xFF", 4, true, "UTF-32BE", 4, 3}, {"\xFF\xFE", 2, true, "UTF-16LE", 2, 0},
    {"\xFE\xFF", 2, true, "UTF-16BE", 2, 1},     {"<\0", 2, false, "UTF-16LE", 2, 0},
    {"\0<", 2, false, "UTF-16BE", 2, 1},         {"", 0, false, NULL, 1, 0},
};

static const signature_t *signature_of(const char *bytes, size_t length)
{
    const signature_t *signature = signatures;
    while (signature->length > length || memcmp(bytes, signature->bytes, signature->length) != 0) {
        signature++;
    }
    return signature;
}

/* Markup is ASCII, so the low byte of each unit is enough to read it. */
static void narrow(const signature_t *signature, const char *bytes, size_t count, char *text)
{
    if (signature->width == 1) {
        memcpy(text, bytes, count);
    } else {
        for (size_t i = 0; i < count; i++) {
            text[i] = bytes[i * signature->width + signature->low_byte];
        }
    }
    text[count] = '\0';

    /* A NUL among the bytes would end the text early. */
    for (char *at = strchr(text, '\0'); at < text + count; at = strchr(at, '\0')) {
        *at = '?';
    }
}

static const char *declared_encoding(apr_pool_t *pool, const char *at, const char *end)
{
    at = memmem(at, (size_t)(end - at), "encoding", strlen("encoding"));
    if (!at) {
        return NULL;
    }
    at += strlen("encoding");
    at += strspn(at, " \t\r\n=\"'");
    return text_trim_bytes(pool, at, strcspn(at, "\"'?"));
}

/* What the name of the root, or of the DOCTYPE, says about the document. */
static xml_start_t start_of_name(const char *name)
{
    const char *end = name + strcspn(name, " \t\r\n/>[");
    if (*end == '\0') {
        return XML_START_UNKNOWN;
    }
    const char *colon = memrchr(name, ':', (size_t)(end - name));
    if (colon) {
        name = colon + 1;
    }
    if (bytes_are_one_of(name, (size_t)(end - name), "html")) {
        return XML_START_HTML;
    }
    if (bytes_are_one_of(name, (size_t)(end - name), "oai-pmh")) {
        return XML_START_OAI_PMH;
    }
    return XML_START_OTHER;
}

/* A script that puts a document together may leave a byte order mark anywhere in its prolog. */
static const char *skip_spaces_and_mark(const char *at)
{
    at = text_skip_spaces(at);
    const char *after_mark = skip_prefix_nocase(at, UTF8_MARK);
    if (after_mark) {
        return text_skip_spaces(after_mark);
    }
    return at;
}

/* What ends the comment or processing instruction that starts at this "<"; NULL for other markup.
 */
static const char *closer_of(const char *markup)
{
    if (skip_prefix_nocase(markup, "<!--")) {
        return "-->";
    }
    if (markup[1] == '?') {
        return "?>";
    }
    return NULL;
}

/* Passes over comments and processing instructions to the first name, and on the way keeps the
 * encoding of the first XML declaration that has one. */
static xml_start_t find_start(apr_pool_t *pool, const char *at, const char **declared)
{
    for (;;) {
        at = skip_spaces_and_mark(at);
        if (*at != '<') {
            const bool ends_before_or_in_mark = strncmp(at, UTF8_MARK, strlen(at)) == 0;
            if (ends_before_or_in_mark) {
                return XML_START_UNKNOWN;
            }
            return XML_START_NOT_XML;
        }
        const char *closer = closer_of(at);
        if (!closer) {
            const char *type = skip_prefix_nocase(at, "<!DOCTYPE");
            if (type) {
                return start_of_name(text_skip_spaces(type));
            }
            return start_of_name(at + 1);
        }
        const char *end = strstr(at, closer);
        if (!end) {
            return XML_START_UNKNOWN;
        }
        const char *after_target = skip_prefix_nocase(at, "<?xml");
        if (after_target && is_space(*after_target) && !*declared) {
            *declared = declared_encoding(pool, at, end);
        }
        at = end + strlen(closer);
    }
}

xml_prolog_t xml_prolog_read(apr_pool_t *pool, const char *bytes, size_t length)
{
    xml_prolog_t prolog = {.start = XML_START_UNKNOWN};
    if (length < LONGEST_SIGNATURE) {
        return prolog;
    }
    if (length > XML_PROLOG_SIZE) {
        length = XML_PROLOG_SIZE;
    }
    const signature_t *signature = signature_of(bytes, length);
    prolog.marked = signature->encoding;
    if (signature->is_mark) {
        prolog.mark_length = signature->length;
    }
    char text[XML_PROLOG_SIZE + 1];
    narrow(signature, bytes + prolog.mark_length, (length - prolog.mark_length) / signature->width,
           text);
    prolog.start = find_start(pool, text, &prolog.declared);
    /* No more will ever be looked at, so a longer prolog is left to the parser. */
    if (prolog.start == XML_START_UNKNOWN && length == XML_PROLOG_SIZE) {
        prolog.start = XML_START_OTHER;
    }
    return prolog;
}
