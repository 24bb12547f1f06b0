/* Documents that no example file can hold: those with odd bytes, and those that are generated. */
#include "unit.h"

static const char *repeated(const char *text, size_t count)
{
    buffer_t all = buffer_make(test_pool());
    while (count-- > 0) {
        buffer_add_text(&all, text);
    }
    return buffer_text(&all);
}

static converted_t convert(const char *xml)
{
    return convert_document((mlr_document_t){.bytes = xml}, "nquads");
}

static const char *title_of(const converted_t *converted)
{
    return triples_at(test_pool(), &converted->triples, "mlr2:DES0100");
}

static void an_error_before_any_record_is_a_note(void **state)
{
    const converted_t converted =
        convert("<a>\n<b></a><lom><general><title>A</title></general></lom>");
    assert_false(mlr_result_has_records(&converted.result));
    assert_contains(converted.notes, "2: document: dropped: unreadable before any record");
}

static void cdata_is_text_and_crlf_is_a_line_break(void **state)
{
    const converted_t converted = convert("<lom><general><title><string>"
                                          "a<!-- no -->b<![CDATA[<&nbsp;>\r\nc]]><?pi no?>\r\nd"
                                          "</string></title></general></lom>");
    assert_text(converted.result.detail, NULL);
    assert_text(title_of(&converted), "'ab<&nbsp;>\nc\nd'");
    assert_text(converted.notes, NULL);
}

static void control_characters_become_spaces(void **state)
{
    const converted_t converted =
        convert("<lom><general><title>a\013b&#1;c</title></general></lom>");
    assert_text(converted.result.detail, NULL);
    assert_text(title_of(&converted), "'a b c'");
    assert_contains(converted.notes, "control characters");
}

static void bytes_that_are_not_utf8_are_an_error(void **state)
{
    const converted_t converted =
        convert("<lom><general><title>\ncaf\xE9 noir</title></general></lom>");
    assert_int_equal(converted.result.status, MLR_MALFORMED);
    assert_int_equal(converted.result.line, 2);
    assert_contains(converted.result.detail, "not valid UTF-8");
}

static converted_t convert_nested(size_t depth)
{
    return convert(apr_pstrcat(test_pool(), "<lom><general><title>A", repeated("<b>", depth),
                               repeated("</b>", depth), "</title></general></lom>", NULL));
}

static void nesting_ends_at_256(void **state)
{
    assert_text(convert_nested(253).result.detail, NULL);
    assert_text(convert_nested(254).result.detail,
                "elements are nested deeper than the limit of 256");
}

/* The parser takes 32 KB at a time, and each repair must work across that edge. */
static void repairs_work_wherever_a_piece_ends(void **state)
{
    for (size_t padding = 32700; padding < 32770; padding++) {
        const converted_t converted = convert(
            apr_pstrcat(test_pool(), "<lom><general>", repeated(" ", padding),
                        "<title>é&eacute;\r\n<![CDATA[&nbsp;]]></title></general></lom>", NULL));
        assert_text(title_of(&converted), "'éé\n&nbsp;'");
    }
}

static void a_failed_page_keeps_its_token(void **state)
{
    const converted_t converted =
        convert("<OAI-PMH><ListRecords><record>"
                "<header><identifier>a</identifier><datestamp>2024-05-06</datestamp></header>"
                "<metadata><lom><general><title>&</title></general></lom></metadata>"
                "</record><resumptionToken>a&amp;2</resumptionToken></ListRecords></OAI-PMH>");
    assert_int_equal(converted.result.status, MLR_MALFORMED);
    assert_text(converted.result.resumption_token, "a&2");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(an_error_before_any_record_is_a_note),
    cmocka_unit_test(cdata_is_text_and_crlf_is_a_line_break),
    cmocka_unit_test(control_characters_become_spaces),
    cmocka_unit_test(bytes_that_are_not_utf8_are_an_error),
    cmocka_unit_test(nesting_ends_at_256),
    cmocka_unit_test(repairs_work_wherever_a_piece_ends),
    cmocka_unit_test(a_failed_page_keeps_its_token),
};

REGISTER_TESTS(tests)
