/* Each branch of the dumb-down procedure, on graphs that no record would give. */
#include "rdf/dumb_down.h"
#include "unit.h"
#include "util/text.h"

static rdf_graph_t *graph;

static int new_graph(void **state)
{
    graph = graph_new(test_pool());
    return 0;
}

static rdf_term_t *node_with(term_id_t class, term_id_t predicate, rdf_term_t *object)
{
    rdf_term_t *node = graph_node(graph, class);
    graph_add(graph, node, predicate, object);
    return node;
}

/* The members are added out of order. */
static rdf_term_t *container(term_id_t class)
{
    rdf_term_t *node = graph_node(graph, class);
    graph_add_member(graph, node, 10, graph_text(graph, "b", "fr"));
    graph_add_member(graph, node, 2, graph_text(graph, "a", "en"));
    return node;
}

static void assert_simple(rdf_term_t *value, const char *expected)
{
    rdf_graph_t *simple = graph_new(test_pool());
    graph_add(graph, graph_iri(graph, URL), DC10_TITLE, value);
    dumb_down(graph, simple, false);
    const rdf_term_t *title = graph_first(graph_iri(simple, URL), DC_TITLE);
    assert_true(!title || (title->kind == RDF_LITERAL && !title->datatype));
    assert_text(title ? text_join(test_pool(), title->text, "@", title->language) : NULL, expected);
}

static void a_string_keeps_its_language(void **state)
{
    assert_simple(graph_text(graph, "a", "en"), "a@en");
}

static void a_string_loses_its_datatype(void **state)
{
    assert_simple(graph_typed(graph, "2012", XSD_YEAR), "2012");
}

static void values_are_followed_and_qualifiers_ignored(void **state)
{
    rdf_term_t *node = node_with(NO_TERM, DCQ_SCHEME, graph_text(graph, "no", NULL));
    graph_add(graph, node, RDF_VALUE, node_with(NO_TERM, RDF_VALUE, graph_text(graph, "a", NULL)));
    assert_simple(node, "a");
}

static void a_vcard_gives_its_name(void **state)
{
    assert_simple(node_with(VCARD_INDIVIDUAL, VCARD_FN, graph_text(graph, "Ada", NULL)), "Ada");
}

static void an_iri_gives_its_text(void **state)
{
    assert_simple(graph_iri(graph, "urn:x:1"), "urn:x:1");
}

static void a_bag_is_joined(void **state)
{
    assert_simple(container(RDF_BAG), "a; b");
}

static void a_seq_is_joined(void **state)
{
    assert_simple(container(RDF_SEQ), "a; b");
}

static void an_alt_gives_its_first(void **state)
{
    assert_simple(container(RDF_ALT), "a@en");
}

static void an_unknown_node_gives_nothing(void **state)
{
    assert_simple(container(FOAF_AGENT), NULL);
}

static void a_cycle_ends(void **state)
{
    rdf_term_t *bag = container(RDF_BAG);
    graph_add_member(graph, bag, 1, node_with(NO_TERM, RDF_VALUE, bag));
    assert_simple(bag, "a; b");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test_setup(a_string_keeps_its_language, new_graph),
    cmocka_unit_test_setup(a_string_loses_its_datatype, new_graph),
    cmocka_unit_test_setup(values_are_followed_and_qualifiers_ignored, new_graph),
    cmocka_unit_test_setup(a_vcard_gives_its_name, new_graph),
    cmocka_unit_test_setup(an_iri_gives_its_text, new_graph),
    cmocka_unit_test_setup(a_bag_is_joined, new_graph),
    cmocka_unit_test_setup(a_seq_is_joined, new_graph),
    cmocka_unit_test_setup(an_alt_gives_its_first, new_graph),
    cmocka_unit_test_setup(an_unknown_node_gives_nothing, new_graph),
    cmocka_unit_test_setup(a_cycle_ends, new_graph),
};

REGISTER_TESTS(tests)
