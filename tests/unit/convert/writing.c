/* What the writers make of whole documents: layout, blank nodes, streams and pages. */
#include "unit.h"

static const char *record_by(const char *author)
{
    return apr_psprintf(test_pool(),
                        "<lom><lifeCycle><contribute>"
                        "<role><source>LOMv1.0</source><value>author</value></role>"
                        "<entity>%s</entity>"
                        "</contribute></lifeCycle></lom>",
                        author);
}

static const char *output_of(const char *xml, const char *url, const char *format)
{
    return convert_document((mlr_document_t){.bytes = xml, .url = url}, format).output;
}

static void turtle_starts_with_the_resource_and_nests(void **state)
{
    const char *turtle = output_of(record_by("Ada"), NULL, "turtle");
    assert_contains(turtle, "@prefix mlr5: <http://standards.iso.org/iso-iec/19788/-5/ed-1/en/> .");
    assert_contains(turtle, "/> .\n\n<" URL "#resource>\n\ta mlr1:RC0002 ;");
    assert_contains(turtle, "\t\tmlr5:DES1800 [\n");
    assert_null(strstr(turtle, "_:"));
}

static const char *first_label(const char *xml, const char *url)
{
    const char *label = strstr(output_of(xml, url, "ntriples"), "_:");
    return apr_pstrmemdup(test_pool(), label, strcspn(label, " "));
}

static void blank_nodes_follow_name_and_content(void **state)
{
    const char *label = first_label(record_by("Ada"), NULL);
    assert_string_equal(first_label(record_by("Ada"), NULL), label);
    assert_string_not_equal(first_label(record_by("Eve"), NULL), label);
    assert_string_not_equal(first_label(record_by("Ada"), URL "2"), label);
}

static void random_uuid_names_every_node_anew(void **state)
{
    mlr_options_t *options = mlr_options_new(test_pool(), &test_front_end);
    assert_null(configure(options, "MLRIdentity random-uuid"));
    const char *card =
        "BEGIN:VCARD\nVERSION:3.0\nN:Roy;Ada\nFN:Ada Roy\nORG:Pine School\nEND:VCARD";
    const mlr_document_t document = {.bytes = record_by(card), .options = options};
    const converted_t first = convert_document(document, "nquads");
    const char *employer = triples_at(test_pool(), &first.triples, "mlr5:DES1800/mlr9:DES1100");
    assert_contains(employer, "<urn:uuid:");
    assert_null(strstr(first.output, "_:"));
    assert_string_not_equal(first.output, convert_document(document, "nquads").output);
}

static bool collect(void *buffer, const char *bytes, size_t length)
{
    buffer_add(buffer, bytes, length);
    return true;
}

static mlr_status_t add_document(mlr_writer_t *writer, const char *url, const char *xml)
{
    const mlr_document_t document = {.url = url,
                                     .bytes = xml,
                                     .length = strlen(xml),
                                     .options = mlr_options_new(test_pool(), &test_front_end)};
    return mlr_convert(writer, &document, test_pool()).status;
}

static void a_stream_holds_nothing_of_a_broken_list(void **state)
{
    static const char lom[] = "<lom><general><title>A</title></general></lom>";
    static const char broken_list[] = "<a><lom><general><title>B</title></general></lom>"
                                      "<lom><general><title>C</title></general></lom></b>";
    static const char mods[] = "<mods><abstract>D</abstract></mods>";
    static const char *const formats[] = {"turtle", "rdfxml", "ntriples", "nquads"};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        buffer_t out = buffer_make(test_pool());
        mlr_writer_t *writer = mlr_writer_new_streaming(test_pool(), mlr_format_named(formats[i]),
                                                        false, collect, &out);
        assert_int_equal(add_document(writer, "urn:x:1", lom), MLR_OK);
        assert_int_equal(add_document(writer, "urn:x:2", broken_list), MLR_MALFORMED);
        assert_int_equal(add_document(writer, "urn:x:3", mods), MLR_OK);
        assert_int_equal(mlr_writer_finish(writer), MLR_OK);
        triple_list_t triples = {0};
        assert_text(triples_parse(test_pool(), formats[i], &out, &triples), NULL);
        assert_text(triples_at(test_pool(), &triples, "mlr2:DES0100"), "'A'");
        assert_text(triples_at(test_pool(), &triples, "schema:text"), "'D'");
    }
}

static void markup_stays_text_on_a_page(void **state)
{
    const char *page = output_of("<lom><general><title>&lt;/script>&lt;b></title></general>"
                                 "<technical><location>javascript:x()</location></technical></lom>",
                                 NULL, "html");
    assert_contains(page, "&lt;/script&gt;&lt;b&gt;</h1>");
    assert_null(strstr(page, "<b>"));
    assert_null(strstr(page, "href=\"javascript"));
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(turtle_starts_with_the_resource_and_nests),
    cmocka_unit_test(blank_nodes_follow_name_and_content),
    cmocka_unit_test(random_uuid_names_every_node_anew),
    cmocka_unit_test(a_stream_holds_nothing_of_a_broken_list),
    cmocka_unit_test(markup_stays_text_on_a_page),
};

REGISTER_TESTS(tests)
