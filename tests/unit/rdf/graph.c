/* The guards that keep a graph valid. */
#include "rdf/graph.h"
#include "unit.h"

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

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(a_graph_takes_no_bad_term),
    cmocka_unit_test(a_graph_holds_no_triple_twice),
};

REGISTER_TESTS(tests)
