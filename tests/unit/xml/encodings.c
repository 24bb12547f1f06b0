/* How a byte order mark, an HTTP charset and an XML declaration decide the encoding. */
#include <iconv.h>

#include "unit.h"

typedef struct {
    const char *declared; /* in the XML declaration */
    const char *actual;   /* what the bytes are in */
    const char *charset;  /* what HTTP says, or NULL */
    bool has_mark;        /* it starts with a byte order mark */
} encoding_t;

static converted_t convert_encoded(encoding_t encoding)
{
    char *in = apr_psprintf(test_pool(),
                            "%s<?xml version='1.0' encoding='%s'?>"
                            "<lom><general><title>Œuvre à 5 €</title></general></lom>",
                            encoding.has_mark ? "\xEF\xBB\xBF" : "", encoding.declared);
    size_t left = strlen(in);
    size_t room = 4 * left + 4;
    char *bytes = apr_palloc(test_pool(), room);
    char *out = bytes;
    iconv_t converter = iconv_open(encoding.actual, "UTF-8");
    assert_int_equal(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    const mlr_document_t document = {
        .bytes = bytes, .length = (size_t)(out - bytes), .charset = encoding.charset};
    return convert_document(document, "nquads");
}

static void every_encoding_gives_the_same_graph(void **state)
{
    static const encoding_t rows[] = {
        {"UTF-8", "UTF-8", .has_mark = true},
        {"UTF-16", "UTF-16LE", .has_mark = true},
        {"UTF-16", "UTF-16BE", .has_mark = true},
        {"UTF-16", "UTF-16LE"},
        {"ISO-8859-15", "ISO-8859-15"},
        {"windows-1252", "WINDOWS-1252"},
        {"ISO-8859-1", "WINDOWS-1252"},
        {"UTF-16", "UTF-8"},
        {"ISO-8859-1", "UTF-8", .charset = "ISO-8859-1", .has_mark = true},
        {"UTF-8", "WINDOWS-1252", .charset = "windows-1252"},
        {"windows-1252", "WINDOWS-1252", .charset = "UTF-8"},
    };
    const char *clean = convert_encoded((encoding_t){"UTF-8", "UTF-8"}).output;
    assert_contains(clean, "\"Œuvre à 5 €\"");
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(convert_encoded(rows[i]).output, clean);
    }
}

static void a_doubtful_encoding_is_noted(void **state)
{
    const encoding_t wrong_declaration = {"ISO-8859-1", "UTF-8"};
    const encoding_t wrong_charset = {"windows-1252", "WINDOWS-1252", .charset = "UTF-8"};
    assert_contains(convert_encoded(wrong_declaration).notes, "looks like UTF-8");
    assert_contains(convert_encoded(wrong_charset).notes, "not in the HTTP charset");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(every_encoding_gives_the_same_graph),
    cmocka_unit_test(a_doubtful_encoding_is_noted),
};

REGISTER_TESTS(tests)
