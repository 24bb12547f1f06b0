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

static rdf_term_t *node_with(const char *class, const char *predicate, rdf_term_t *object)
{
    rdf_term_t *node = graph_node(graph, class);
    graph_add(graph, node, predicate, object);
    return node;
}

/* The members are added out of order. */
static rdf_term_t *container(const char *class)
{
    rdf_term_t *node = node_with(class, "rdf:_10", graph_text(graph, "b", "fr"));
    graph_add(graph, node, "rdf:_2", graph_text(graph, "a", "en"));
    return node;
}

static void assert_simple(rdf_term_t *value, const char *expected)
{
    rdf_graph_t *simple = graph_new(test_pool());
    graph_add(graph, graph_iri(graph, URL), "dc10:Title", value);
    dumb_down(graph, simple);
    const rdf_term_t *title = graph_first(graph_iri(simple, URL), "dc:title");
    assert_true(!title || (title->kind == RDF_LITERAL && !title->datatype));
    assert_text(title ? text_join(test_pool(), title->text, "@", title->language) : NULL, expected);
}

static void a_string_keeps_its_language(void **state)
{
    assert_simple(graph_text(graph, "a", "en"), "a@en");
}

static void a_string_loses_its_datatype(void **state)
{
    assert_simple(graph_typed(graph, "2012", "xsd:gYear"), "2012");
}

static void values_are_followed_and_qualifiers_ignored(void **state)
{
    rdf_term_t *node = node_with(NULL, "dcq:Scheme", graph_text(graph, "no", NULL));
    graph_add(graph, node, "rdf:value", node_with(NULL, "rdf:value", graph_text(graph, "a", NULL)));
    assert_simple(node, "a");
}

static void a_vcard_gives_its_name(void **state)
{
    assert_simple(node_with("vcard:Individual", "vcard:fn", graph_text(graph, "Ada", NULL)), "Ada");
}

static void an_iri_gives_its_text(void **state)
{
    assert_simple(graph_iri(graph, "urn:x:1"), "urn:x:1");
}

static void a_bag_is_joined(void **state)
{
    assert_simple(container("rdf:Bag"), "a; b");
}

static void a_seq_is_joined(void **state)
{
    assert_simple(container("rdf:Seq"), "a; b");
}

static void an_alt_gives_its_first(void **state)
{
    assert_simple(container("rdf:Alt"), "a@en");
}

static void an_unknown_node_gives_nothing(void **state)
{
    assert_simple(container("foaf:Group"), NULL);
}

static void a_cycle_ends(void **state)
{
    rdf_term_t *bag = container("rdf:Bag");
    graph_add(graph, bag, "rdf:_1", node_with(NULL, "rdf:value", bag));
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
