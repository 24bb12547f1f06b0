/* Parses each logical line of a vCard, `[group.]name[;parameters]:value`, and decodes its value. */
#include "vcard/parser.h"

#include <apr_strings.h>

#include "util/charset.h"
#include "util/pool.h"
#include "util/scan.h"
#include "util/text.h"
#include "util/utf8.h"
#include "vcard/lines.h"

typedef struct {
    unsigned types;
    bool is_quoted_printable;
    const char *charset;
} parameters_t;

/* The bit for a word that names a TYPE, or 0. */
static unsigned type_named(const char *word)
{
    static const struct {
        const char *word;
        unsigned type;
    } types[] = {
        {"work", VCARD_WORK},
        {"home", VCARD_HOME},
        {"pref", VCARD_PREFERRED},
        {"fax", VCARD_FAX},
    };
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        if (text_equals_nocase(word, types[i].word)) {
            return types[i].type;
        }
    }
    return 0;
}

/* Version 2.1 writes "WORK" for "TYPE=WORK", so the parameters are read as a row of words. */
static parameters_t read_parameters(char *text)
{
    static const char separators[] = ";,=\" ";
    parameters_t parameters = {0};
    const char *previous = NULL;
    char *state = NULL;
    const char *word = apr_strtok(text, separators, &state);
    while (word) {
        parameters.types |= type_named(word);
        /* Version 4.0 ranks with PREF=1, PREF=2 and so on, of which only the first is preferred. */
        if (text_equals_nocase(previous, "pref") && is_digit(*word) && !text_equals(word, "1")) {
            parameters.types &= ~(unsigned)VCARD_PREFERRED;
        }
        if (text_equals_nocase(word, "quoted-printable")) {
            parameters.is_quoted_printable = true;
        }
        if (text_equals_nocase(previous, "charset")) {
            parameters.charset = word;
        }
        previous = word;
        word = apr_strtok(NULL, separators, &state);
    }
    return parameters;
}

/* The converter for a value's bytes, or NULL if they are UTF-8. Without a usable CHARSET, whatever
 * is not UTF-8 is taken for Latin-1. */
static charset_t *open_charset(apr_pool_t *pool, const buffer_t *bytes, const char *name)
{
    if (name && !charset_is_utf8(name)) {
        charset_t *named = charset_open(pool, name);
        if (named) {
            return named;
        }
    }
    if (utf8_is_valid(bytes->data, bytes->length)) {
        return NULL;
    }
    return charset_open(pool, "ISO-8859-1");
}

/* Adds the bytes as UTF-8. A character that is invalid in its encoding becomes U+FFFD. */
static void add_decoded(buffer_t *text, const buffer_t *bytes, const char *charset_name)
{
    /* A converter is large, so it is closed at once and not with the record. */
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, text->pool);
    charset_t *charset = open_charset(scratch, bytes, charset_name);
    const char *at = bytes->data;
    if (!charset) {
        buffer_add(text, at, bytes->length);
    }
    while (charset && !charset_decode(charset, &at, bytes->data + bytes->length, true, text)) {
        buffer_add_text(text, "\uFFFD");
    }
    apr_pool_destroy(scratch);
}

static const char *decode_quoted_printable(apr_pool_t *pool, const char *value, const char *charset)
{
    buffer_t bytes = buffer_make(pool);
    for (const char *at = value; *at; at++) {
        if (!utf8_is_ascii(*at)) {
            /* Characters beside the escapes are UTF-8 already, whatever the card's label says. */
            charset = NULL;
        }
        if (*at == '=' && !at[1]) {
            break; /* a soft break before an empty line */
        }
        int byte = hex_escape(at, '=');
        if (byte < 0) {
            buffer_add_char(&bytes, *at);
            continue;
        }
        if (byte == '\0') {
            byte = ' '; /* A NUL would end the text. */
        }
        buffer_add_char(&bytes, (char)byte);
        at += 2;
    }
    if (bytes.length == 0) {
        return NULL;
    }
    buffer_t text = buffer_make(pool);
    add_decoded(&text, &bytes, charset);
    return text_clean(pool, buffer_text(&text));
}

/* The colon that ends the parameters, which may hold quoted ones. */
static char *find_colon(char *line)
{
    bool is_quoted = false;
    for (char *at = line; *at; at++) {
        if (*at == '"') {
            is_quoted = !is_quoted;
        } else if (*at == ':' && !is_quoted) {
            return at;
        }
    }
    /* A quote was never closed. */
    return strchr(line, ':');
}

static bool is_only_separators(const char *value)
{
    return value[strspn(value, ";, \t")] == '\0';
}

/* Cuts the line up in place. NULL if it is no property, or has no value. */
static vcard_property_t *read_property(apr_pool_t *pool, char *line)
{
    char *colon = find_colon(line);
    if (!colon) {
        return NULL;
    }
    const char *value = text_skip_spaces(colon + 1);
    if (is_only_separators(value)) {
        return NULL;
    }
    *colon = '\0';

    parameters_t parameters = {0};
    char *name = text_make_lower(strsep(&line, ";"));
    if (line) {
        parameters = read_parameters(line);
    }
    if (parameters.is_quoted_printable) {
        value = decode_quoted_printable(pool, value, parameters.charset);
    }
    if (!value) {
        return NULL;
    }

    vcard_property_t *property = pool_alloc(pool, sizeof *property);
    *property = (vcard_property_t){.types = parameters.types, .value = value};
    property->name = strsep(&name, ".");
    if (name) {
        property->group = property->name;
        property->name = name;
    }
    return property;
}

vcards_t vcard_parse(apr_pool_t *pool, const char *text)
{
    const vcard_lines_t split = vcard_split(pool, text);
    vcards_t parsed = {.was_run_on = split.was_run_on};
    vcard_t *card = NULL;
    FOR_EACH (char, line, &split.lines) {
        const vcard_property_t *property = read_property(pool, line);
        if (!card || (property && text_equals(property->name, "begin"))) {
            card = pool_calloc(pool, sizeof *card);
            LIST_ADD(pool, &parsed.cards, card);
        }
        if (property && !text_is_one_of(property->name, "begin version end")) {
            LIST_ADD(pool, &card->properties, property);
        }
    }
    return parsed;
}

/* Takes a value up to one of `stops` that is not escaped. `stops` must include the backslash. */
static const char *unescape(apr_pool_t *pool, const char **at, const char *stops)
{
    buffer_t text = buffer_make(pool);
    for (;;) {
        const size_t plain = strcspn(*at, stops);
        const char *start = *at;
        *at += plain;
        const bool is_at_escape = scan_one_of(at, "\\");
        if (!is_at_escape && text.length == 0) {
            return text_collapse_bytes(pool, start, plain);
        }
        buffer_add(&text, start, plain);
        if (!is_at_escape) {
            return text_collapse_bytes(pool, text.data, text.length);
        }
        const char escaped = scan_one_of(at, "nN\\,;:");
        if (escaped == 'n' || escaped == 'N') {
            buffer_add_char(&text, ' ');
        } else if (escaped) {
            buffer_add_char(&text, escaped);
        } else {
            /* A backslash that escapes nothing stands for itself. */
            buffer_add_char(&text, '\\');
        }
    }
}

const char *vcard_text(apr_pool_t *pool, const vcard_property_t *property)
{
    const char *at = property->value;
    return unescape(pool, &at, "\\");
}

bool vcard_components(apr_pool_t *pool, const vcard_property_t *property, const char **components,
                      size_t count)
{
    const char *at = property->value;
    for (size_t i = 0; i < count; i++) {
        components[i] = NULL;
        if (*at) {
            components[i] = unescape(pool, &at, "\\;");
            scan_one_of(&at, ";");
        }
    }
    return *at && !is_only_separators(at);
}
