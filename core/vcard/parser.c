#include "vcard/parser.h"

#include <apr_strings.h>

#include "util/charset.h"
#include "util/pool.h"
#include "util/text.h"
#include "vcard/lines.h"

typedef struct {
    unsigned types;
    bool is_quoted_printable;
    const char *charset;
} parameters_t;

/* Version 2.1 writes bare types, so every word is taken for what it says, whatever it follows. */
static parameters_t read_parameters(char *text)
{
    static const struct {
        const char *word;
        unsigned type;
    } types[] = {
        {"work", VCARD_WORK}, {"home", VCARD_HOME}, {"pref", VCARD_PREFERRED}, {"fax", VCARD_FAX}};
    parameters_t parameters = {0};
    const char *previous = NULL;
    char *state = NULL;
    for (const char *word; (word = apr_strtok(text, ";,=\" ", &state)) != NULL; text = NULL) {
        for (size_t i = 0; i < COUNT_OF(types); i++) {
            parameters.types |= text_equals_nocase(word, types[i].word) ? types[i].type : 0;
        }
        if (text_equals_nocase(previous, "pref") && is_digit(*word) && !text_equals(word, "1")) {
            parameters.types &= ~(unsigned)VCARD_PREFERRED;
        }
        parameters.is_quoted_printable |= text_equals_nocase(word, "quoted-printable");
        parameters.charset = text_equals_nocase(previous, "charset") ? word : parameters.charset;
        previous = word;
    }
    return parameters;
}

/* Decoded bytes are in the CHARSET; if none is given or it does not fit, UTF-8 or Latin-1. */
static void add_decoded(buffer_t *text, buffer_t *bytes, const char *charset_name)
{
    const bool is_utf8 = utf8_is_valid(bytes->data, bytes->length);
    const bool is_labelled = charset_name && !charset_is_utf8(charset_name);
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, text->pool);
    charset_t *charset = is_labelled ? charset_open(scratch, charset_name) : NULL;
    charset = charset || is_utf8 ? charset : charset_open(scratch, "ISO-8859-1");
    bool is_invalid = false;
    size_t taken = 0;
    if (charset) {
        taken = charset_decode(charset, bytes->data, bytes->length, text, &is_invalid);
        charset_finish(charset, text);
    }
    buffer_add(text, bytes->data + taken, bytes->length - taken);
    apr_pool_destroy(scratch);
}

static const char *decode_quoted_printable(apr_pool_t *pool, const char *value, const char *charset)
{
    buffer_t bytes = buffer_make(pool);
    bool is_ascii = true;
    for (const char *at = value; *at; at++) {
        const int byte = *at == '=' ? hex_byte(at + 1) : -1;
        is_ascii &= (unsigned char)*at < 0x80;
        buffer_add_char(&bytes, (char)(byte < 0 ? *at : byte ? byte : ' '));
        at += byte < 0 ? 0 : 2;
    }
    /* Characters beside the escapes are UTF-8 already, whatever the card's label says. */
    buffer_t text = buffer_make(pool);
    add_decoded(&text, &bytes, is_ascii ? charset : NULL);
    return text_clean(pool, buffer_text(&text));
}

/* The colon that ends the parameters, which may hold quoted ones. */
static char *find_colon(char *line)
{
    bool is_quoted = false;
    for (char *at = line; *at; at++) {
        is_quoted ^= *at == '"';
        if (*at == ':' && !is_quoted) {
            return at;
        }
    }
    return strchr(line, ':');
}

static vcard_property_t *read_property(apr_pool_t *pool, char *line)
{
    char *colon = find_colon(line);
    if (!colon) {
        return NULL;
    }
    const char *value = text_skip_spaces(colon + 1);
    if (!value[strspn(value, ";, \t")]) {
        return NULL;
    }
    *colon = '\0';
    char *rest = line + strcspn(line, ";");
    const parameters_t parameters = read_parameters(*rest ? rest + 1 : rest);
    *rest = '\0';
    char *dot = strchr(line, '.');
    if (dot) {
        *dot = '\0';
    }
    vcard_property_t *property = pool_alloc(pool, sizeof *property);
    *property = (vcard_property_t){
        .group = dot ? text_lower(pool, line) : NULL,
        .name = text_lower(pool, dot ? dot + 1 : line),
        .types = parameters.types,
        .value = parameters.is_quoted_printable
                     ? decode_quoted_printable(pool, value, parameters.charset)
                     : value,
    };
    return property->value ? property : NULL;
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
            list_add(pool, &parsed.cards, card);
        }
        if (property && !text_is_one_of(property->name, "begin version end")) {
            list_add(pool, &card->properties, property);
        }
    }
    return parsed;
}

/* Takes a value up to one of `stops` that is not escaped. */
static const char *unescape(apr_pool_t *pool, const char **at, const char *stops)
{
    buffer_t text = buffer_make(pool);
    for (;;) {
        const size_t plain = strcspn(*at, stops);
        buffer_add(&text, *at, plain);
        *at += plain;
        if (**at != '\\') {
            return text_collapse(pool, buffer_text(&text));
        }
        const char escaped = *++*at;
        if (escaped && strchr("nN\\,;:", escaped)) {
            buffer_add_char(&text, (char)(is_letter(escaped) ? ' ' : escaped));
            ++*at;
        } else {
            buffer_add_char(&text, '\\');
        }
    }
}

const char *vcard_text(apr_pool_t *pool, const vcard_property_t *property)
{
    const char *at = property ? property->value : NULL;
    return at ? unescape(pool, &at, "\\") : NULL;
}

void vcard_components(apr_pool_t *pool, const vcard_property_t *property, const char **components,
                      size_t count)
{
    const char *at = property ? property->value : "";
    for (size_t i = 0; i < count; i++) {
        components[i] = *at ? unescape(pool, &at, "\\;") : NULL;
        at += *at == ';';
    }
}
