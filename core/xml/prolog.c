#include "xml/prolog.h"

#include "util/scan.h"

#define UTF8_MARK "\xEF\xBB\xBF"

typedef struct {
    const char *bytes;
    size_t length;
    bool is_mark;
    const char *encoding;
    size_t width;
    size_t low_byte;
} signature_t;

static const signature_t signatures[] = {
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
    }
    for (size_t i = 0; signature->width > 1 && i < count; i++) {
        text[i] = bytes[i * signature->width + signature->low_byte];
    }
    for (char *at = text; (at = memchr(at, '\0', (size_t)(text + count - at))) != NULL;) {
        *at = '?';
    }
    text[count] = '\0';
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

static xml_start_t start_of_name(const char *name)
{
    const size_t length = strcspn(name, " \t\r\n/>[");
    if (!name[length]) {
        return XML_START_UNKNOWN;
    }
    const char *colon = memrchr(name, ':', length);
    const char *local = colon ? colon + 1 : name;
    const size_t local_length = length - (size_t)(local - name);
    if (bytes_are_one_of(local, local_length, "html")) {
        return XML_START_HTML;
    }
    return bytes_are_one_of(local, local_length, "oai-pmh") ? XML_START_OAI_PMH : XML_START_OTHER;
}

static xml_start_t find_start(apr_pool_t *pool, const char *at, const char **declared)
{
    for (;;) {
        at = text_skip_spaces(at);
        at = skip_prefix_nocase(at, UTF8_MARK) ? at + strlen(UTF8_MARK) : at;
        at = text_skip_spaces(at);
        if (*at != '<') {
            return strncmp(at, UTF8_MARK, strlen(at)) == 0 ? XML_START_UNKNOWN : XML_START_NOT_XML;
        }
        const char *closer = skip_prefix_nocase(at, "<!--") ? "-->" : at[1] == '?' ? "?>" : NULL;
        if (!closer) {
            const char *type = skip_prefix_nocase(at, "<!DOCTYPE");
            return start_of_name(type ? text_skip_spaces(type) : at + 1);
        }
        const char *end = strstr(at, closer);
        if (!end) {
            return XML_START_UNKNOWN;
        }
        if (skip_prefix_nocase(at, "<?xml") && is_space(at[5]) && !*declared) {
            *declared = declared_encoding(pool, at, end);
        }
        at = end + strlen(closer);
    }
}

xml_prolog_t xml_prolog_read(apr_pool_t *pool, const char *bytes, size_t length)
{
    xml_prolog_t prolog = {XML_START_UNKNOWN, NULL, 0, NULL};
    if (length < 4) {
        return prolog;
    }
    length = length < XML_PROLOG_SIZE ? length : XML_PROLOG_SIZE;
    const signature_t *signature = signature_of(bytes, length);
    prolog.marked = signature->encoding;
    prolog.mark_length = signature->is_mark ? signature->length : 0;
    char text[XML_PROLOG_SIZE + 1];
    narrow(signature, bytes + prolog.mark_length, (length - prolog.mark_length) / signature->width,
           text);
    prolog.start = find_start(pool, text, &prolog.declared);
    if (prolog.start == XML_START_UNKNOWN && length == XML_PROLOG_SIZE) {
        prolog.start = XML_START_OTHER;
    }
    return prolog;
}
