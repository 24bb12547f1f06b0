/* The graph's guards, and the writers. */
#include "groups.h"
#include "rdf/graph.h"
#include "records.h"

static const char *output_of(const char *xml, const char *url, const char *format)
{
    return convert_document((mlr_document_t){.bytes = xml, .url = url}, format).output;
}

static void a_graph_takes_no_bad_term(void **state)
{
    rdf_graph_t *graph = graph_new(test_pool());
    assert_null(graph_iri(graph, "http://example.org/a b"));
    assert_null(graph_iri(graph, "relative"));
    assert_null(graph_text(graph, " ", "en"));
    assert_null(graph_text(graph, "a", "x y")->language);
    assert_null(graph_typed(graph, "2012-02-30", "xsd:date"));
    assert_null(graph_typed(graph, "1.5", "xsd:integer"));
    graph_add(graph, graph_iri(graph, URL), "dc:title", graph_node(graph, "foaf:Agent"));
    assert_int_equal(graph->subjects.count, 0);
}

static void a_graph_holds_no_triple_twice(void **state)
{
    enum { MANY = 100 };
    rdf_graph_t *graph = graph_new(test_pool());
    rdf_term_t *subject = graph_iri(graph, URL);
    for (size_t i = 0; i < (size_t)2 * MANY * MANY; i++) {
        graph_add(graph, subject, apr_psprintf(test_pool(), "rdf:_%d", (int)(i % MANY)),
                  graph_integer(graph, i / MANY % MANY));
    }
    size_t count = 0;
    FOR_EACH_PROPERTY (property, subject) {
        FOR_EACH_ARC (arc, property) {
            count++;
        }
    }
    assert_int_equal(count, MANY * MANY);
}

static void turtle_starts_with_the_resource_and_nests(void **state)
{
    const char *turtle = output_of(AUTHOR("Ada"), NULL, "turtle");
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
    const char *label = first_label(AUTHOR("Ada"), NULL);
    assert_string_equal(first_label(AUTHOR("Ada"), NULL), label);
    assert_string_not_equal(first_label(AUTHOR("Eve"), NULL), label);
    assert_string_not_equal(first_label(AUTHOR("Ada"), URL "2"), label);
}

static bool collect(void *buffer, const char *bytes, size_t length)
{
    buffer_add(buffer, bytes, length);
    return true;
}

static mlr_status_t add_document(mlr_writer_t *writer, const char *url, const char *xml)
{
    const mlr_document_t document = {
        .url = url, .bytes = xml, .length = strlen(xml), .options = mlr_options_new(test_pool())};
    return mlr_convert(writer, &document, test_pool()).status;
}

static void a_stream_holds_nothing_of_a_broken_list(void **state)
{
    static const char *const formats[] = {"turtle", "rdfxml", "ntriples", "nquads"};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        buffer_t out = buffer_make(test_pool());
        mlr_writer_t *writer = mlr_writer_new_streaming(test_pool(), mlr_format_named(formats[i]),
                                                        false, collect, &out);
        assert_int_equal(add_document(writer, "urn:x:1", TITLED("A")), MLR_CONVERTED);
        assert_int_equal(add_document(writer, "urn:x:2", "<a>" TITLED("B") TITLED("C") "</b>"),
                         MLR_MALFORMED);
        assert_int_equal(add_document(writer, "urn:x:3", MODS(TAG(abstract, "D"))), MLR_CONVERTED);
        assert_true(mlr_writer_finish(writer));
        list_t triples = {0};
        assert_text(triples_parse(test_pool(), formats[i], &out, &triples), NULL);
        assert_text(triples_at(test_pool(), &triples, "mlr2:DES0100"), "'A'");
        assert_text(triples_at(test_pool(), &triples, "schema:text"), "'D'");
    }
}

static void markup_stays_text_on_a_page(void **state)
{
    const char *page = output_of(LOM(TAG(general, TAG(title, "&lt;/script>&lt;b>"))
                                         TAG(technical, TAG(location, "javascript:x()"))),
                                 NULL, "html");
    assert_contains(page, "&lt;/script&gt;&lt;b&gt;</h1>");
    assert_null(strstr(page, "<b>"));
    assert_null(strstr(page, "href=\"javascript"));
}

int test_writing(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_graph_takes_no_bad_term),
        cmocka_unit_test(a_graph_holds_no_triple_twice),
        cmocka_unit_test(turtle_starts_with_the_resource_and_nests),
        cmocka_unit_test(blank_nodes_follow_name_and_content),
        cmocka_unit_test(a_stream_holds_nothing_of_a_broken_list),
        cmocka_unit_test(markup_stays_text_on_a_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
