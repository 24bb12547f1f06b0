/* How a byte order mark, an HTTP charset and an XML declaration decide the encoding. */
#include <iconv.h>

#include "unit.h"

typedef struct {
    const char *declared; /* in the XML declaration, or NULL */
    const char *actual;   /* what the bytes are in */
    const char *charset;  /* what HTTP says, or NULL */
    bool has_mark;        /* it starts with a byte order mark */
    bool is_decoded;      /* it was pasted into the form */
} encoding_t;

static converted_t convert_encoded(encoding_t encoding)
{
    const char *attribute = "";
    if (encoding.declared) {
        attribute = apr_psprintf(test_pool(), " encoding='%s'", encoding.declared);
    }
    char *in = apr_psprintf(test_pool(),
                            "%s<?xml version='1.0'%s?>"
                            "<lom><general><title>Œuvre à 5 €</title></general></lom>",
                            encoding.has_mark ? "\xEF\xBB\xBF" : "", attribute);
    size_t left = strlen(in);
    size_t room = 4 * left + 4;
    char *bytes = apr_palloc(test_pool(), room);
    char *out = bytes;
    iconv_t converter = iconv_open(encoding.actual, "UTF-8");
    assert_int_equal(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    const mlr_document_t document = {.bytes = bytes,
                                     .length = (size_t)(out - bytes),
                                     .charset = encoding.charset,
                                     .is_decoded = encoding.is_decoded};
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
        {"us-ascii", "WINDOWS-1252"},
        {"UTF-8", "UTF-8", .charset = "us-ascii"},
        {"ISO-8859-1", "UTF-8", .charset = "ISO-8859-1", .has_mark = true},
        {"UTF-8", "UTF-8", .charset = "ISO-8859-1"},
        {NULL, "UTF-8"},
        {NULL, "UTF-8", .charset = "us-ascii"},
        {NULL, "ISO-8859-15", .charset = "ISO-8859-15"},
        {"ISO-8859-1", "UTF-8", .is_decoded = true},
        {"UTF-16", "UTF-8", .is_decoded = true},
        {"windows-1252", "WINDOWS-1252", .charset = "UTF-8"},
    };
    const char *clean = convert_encoded((encoding_t){"UTF-8", "UTF-8"}).output;
    assert_contains(clean, "\"Œuvre à 5 €\"");
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(convert_encoded(rows[i]).output, clean);
    }
}

static void no_other_encoding_is_tried(void **state)
{
    const encoding_t wrong_declaration = {"UTF-8", "WINDOWS-1252", .charset = "windows-1252"};
    const encoding_t wrong_charset = {NULL, "WINDOWS-1252", .charset = "UTF-8"};
    const encoding_t unknown_charset = {NULL, "UTF-8", .charset = "none"};
    assert_contains(convert_encoded(wrong_declaration).result.detail, "not valid UTF-8");
    assert_contains(convert_encoded(wrong_charset).result.detail, "not valid UTF-8");
    assert_contains(convert_encoded(unknown_charset).result.detail, "unknown encoding none");
}

static converted_t convert_title(const char *encoding, const char *title)
{
    const char *bytes = apr_psprintf(
        test_pool(),
        "<?xml version='1.0' encoding='%s'?><lom><general><title>%s</title></general></lom>",
        encoding, title);
    return convert_document((mlr_document_t){.bytes = bytes}, "nquads");
}

static void understated_labels_open_their_supersets(void **state)
{
    static const char *const rows[][3] = {
        {"gb2312", "\xC5\x63\x80", "\"與€\""},
        {"Shift_JIS", "\x87\x40~", "\"①~\""},
        {"latin1", "\x93\xE9\x94", "\"“é”\""},
        {"cp949", "\x8C\x63", "\"똠\""},
        {"x-sjis", "\x91\xDB", "\"苔\""},
        {"EUC-JP", "\xAD\xA1", "\"①\""},
        {"ks_c_5601-1987", "\x8C\x63", "\"똠\""},
        {"Big5", "\xA4\x40\xA3\xE1\x9D\xEF", "\"一€嘅\""},
        {"ISO-8859-9", "\x93\xF0\x94", "\"“ğ”\""},
        {"TIS-620", "\xA1\x85", "\"ก…\""},
        {"ISO-8859-8-I", "\xE0", "\"א\""},
        {"x-mac-cyrillic", "\x80", "\"А\""},
        {"ISO-2022-JP", "\x1B$BB]\x1B(B", "\"苔\""},
        {"IBM850", "\x82", "\"é\""},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_contains(convert_title(rows[i][0], rows[i][1]).output, rows[i][2]);
    }
}

static void an_invalid_byte_is_reported_with_its_line_and_encoding(void **state)
{
    const mlr_result_t result = convert_title("Shift_JIS", "\x91\xDB\n\n\x91 \n").result;
    assert_int_equal(result.line, 3);
    assert_text(result.detail, "the byte 0x91 is not valid in the encoding Shift_JIS");
}

static void a_character_may_span_two_pieces(void **state)
{
    buffer_t encoded = buffer_make(test_pool());
    buffer_t plain = buffer_make(test_pool());
    for (int i = 0; i < 40000; i++) {
        buffer_add_text(&encoded, "\x95\x32\x82\x36x");
        buffer_add_text(&plain, "\U00020000x");
    }
    assert_contains(convert_title("GB18030", buffer_text(&encoded)).output, buffer_text(&plain));
}

static void a_label_is_no_file_name_and_takes_no_options(void **state)
{
    assert_contains(convert_title("../cnvalias", "a").result.detail, "unknown encoding");
    assert_contains(convert_title("ibm-37,swaplfnl", "a").result.detail, "unknown encoding");
}

static void the_length_of_the_prolog_changes_nothing(void **state)
{
    for (int width = 0; width < 300; width++) {
        const char *prolog = apr_psprintf(
            test_pool(), "<!--%*s--><?xml version='1.0' encoding='ISO-8859-1'?>", width + 1, " ");
        const char *record = apr_pstrcat(test_pool(), prolog,
                                         "<lom><general><title>Mar\xE9"
                                         "e</title></general></lom>",
                                         NULL);
        assert_contains(convert_document((mlr_document_t){.bytes = record}, "nquads").output,
                        "Marée");
        const char *page = apr_pstrcat(test_pool(), prolog, "<!DOCTYPE html><p>", NULL);
        assert_int_equal(mlr_sniff(test_pool(), page, strlen(page)), MLR_NOT_OURS);
    }
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(every_encoding_gives_the_same_graph),
    cmocka_unit_test(understated_labels_open_their_supersets),
    cmocka_unit_test(an_invalid_byte_is_reported_with_its_line_and_encoding),
    cmocka_unit_test(a_character_may_span_two_pieces),
    cmocka_unit_test(a_label_is_no_file_name_and_takes_no_options),
    cmocka_unit_test(no_other_encoding_is_tried),
    cmocka_unit_test(the_length_of_the_prolog_changes_nothing),
};

REGISTER_TESTS(tests)
