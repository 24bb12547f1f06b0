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
    assert_null(graph_typed(graph, "2012-02-30", XSD_DATE));
    assert_null(graph_typed(graph, "1.5", XSD_INTEGER));
    graph_add(graph, graph_iri(graph, URL), DC_TITLE, graph_node(graph, FOAF_AGENT));
    assert_int_equal(graph->subjects.count, 0);
}

static void a_graph_holds_no_triple_twice(void **state)
{
    enum { MANY = 100 };
    rdf_graph_t *graph = graph_new(test_pool());
    rdf_term_t *subject = graph_iri(graph, URL);
    for (size_t i = 0; i < (size_t)2 * MANY * MANY; i++) {
        graph_add_member(graph, subject, i % MANY, graph_integer(graph, i / MANY % MANY));
    }
    size_t count = 0;
    FOR_EACH_PROPERTY (property, subject) {
        FOR_EACH_ARC (arc, property) {
            count++;
        }
    }
    assert_int_equal(count, MANY * MANY);
}

static void check_terms(term_edition_t edition)
{
    rdf_graph_t *graph = graph_new(test_pool());
    graph->edition = edition;
    for (term_id_t id = NO_TERM + 1; id < TERM_COUNT; id++) {
        if (term_row(id)->in_edition[edition] != id) {
            continue;
        }
        const rdf_term_t *term = graph_term(graph, id);
        const char *local = term_row(id)->local;
        assert_text(term->text + term->length - strlen(local), local);
        assert_contains(term->curie ? term->curie : term->text, local);
        assert_non_null(graph_iri(graph, term->text));
        for (term_id_t other = NO_TERM + 1; other < id; other++) {
            if (term_row(other)->in_edition[edition] == other) {
                assert_string_not_equal(graph_term(graph, other)->text, term->text);
            }
        }
    }
}

static void each_term_of_the_table_is_whole_and_its_own(void **state)
{
    check_terms(EDITION_DRAFT);
    check_terms(EDITION_2015);
}

static void a_label_is_french_where_that_is_wanted_and_known(void **state)
{
    assert_text(term_label_in(test_pool(), MLR_TITLE, "fr-CA"), "Titre");
    assert_text(term_label_in(test_pool(), MLR_TITLE, "fry"), "Title");
    assert_text(term_label_in(test_pool(), MLR_TITLE, NULL), "Title");
    assert_text(term_label_in(test_pool(), DCT_IS_PART_OF, "fr"), "Is part of");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(each_term_of_the_table_is_whole_and_its_own),
    cmocka_unit_test(a_label_is_french_where_that_is_wanted_and_known),
    cmocka_unit_test(a_graph_takes_no_bad_term),
    cmocka_unit_test(a_graph_holds_no_triple_twice),
};

REGISTER_TESTS(tests)
