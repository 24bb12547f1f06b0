/* RDF/XML, written as it goes. A node is named after its first class, and a blank node that is
 * referred to once stands inside its property.
 *
 * raptor2's writers are not used: the one that nests holds the whole document outside the budget,
 * and the other takes eight times as long as all the rest of a conversion. The graph has checked
 * every IRI and text, so escaping is all that is left to do here. */
#include "rdf/layout.h"
#include "rdf/renderer.h"
#include "util/text.h"

static void write_node(buffer_t *out, const rdf_term_t *node, size_t depth, bool needs_label);

static void add_escaped(buffer_t *out, const char *text)
{
    /* A parser would turn a bare CR into LF. No IRI holds a quotation mark. */
    static const char special[] = "&<>\r";
    static const char *const escapes[] = {"&amp;", "&lt;", "&gt;", "&#xD;"};
    buffer_add_escaped(out, text, special, escapes);
}

static void add_attribute(buffer_t *out, const char *name, const char *value)
{
    buffer_add_char(out, ' ');
    buffer_add_text(out, name);
    buffer_add_text(out, "=\"");
    add_escaped(out, value);
    buffer_add_char(out, '"');
}

static void add_indent(buffer_t *out, size_t depth)
{
    for (size_t i = 0; i < depth; i++) {
        buffer_add_text(out, "  ");
    }
}

static void add_end_tag(buffer_t *out, const char *name)
{
    buffer_add_text(out, "</");
    buffer_add_text(out, name);
    buffer_add_text(out, ">\n");
}

static void declare_namespaces(buffer_t *out, rdf_namespaces_t namespaces)
{
    for (const rdf_namespace_t *next; (next = rdf_namespace_take(&namespaces)) != NULL;) {
        buffer_add_text(out, "\n    xmlns:");
        buffer_add_text(out, next->prefix);
        buffer_add_text(out, "=\"");
        buffer_add_text(out, next->iri);
        buffer_add_char(out, '"');
    }
}

static void write_literal(buffer_t *out, const rdf_term_t *literal)
{
    if (literal->language) {
        add_attribute(out, "xml:lang", literal->language);
    } else if (literal->datatype) {
        add_attribute(out, "rdf:datatype", literal->datatype->text);
    }
    buffer_add_char(out, '>');
    if (literal->is_plain) {
        buffer_add(out, literal->text, literal->length);
    } else {
        add_escaped(out, literal->text);
    }
}

static void write_arc(buffer_t *out, const rdf_arc_t *arc, size_t depth)
{
    const char *name = arc->property->predicate->curie;
    const rdf_term_t *object = arc->object;
    add_indent(out, depth);
    buffer_add_char(out, '<');
    buffer_add_text(out, name);
    if (object->kind == RDF_LITERAL) {
        write_literal(out, object);
        add_end_tag(out, name);
    } else if (arc->nests) {
        buffer_add_text(out, ">\n");
        write_node(out, object, depth + 1, false);
        add_indent(out, depth);
        add_end_tag(out, name);
    } else if (object->kind == RDF_BLANK) {
        add_attribute(out, "rdf:nodeID", object->text);
        buffer_add_text(out, "/>\n");
    } else {
        add_attribute(out, "rdf:resource", object->text);
        buffer_add_text(out, "/>\n");
    }
}

/* The arc to the class that can serve as the name of the node's element, or NULL. */
static const rdf_arc_t *naming_class(const rdf_term_t *node)
{
    const rdf_property_t *classes = graph_property(node, RDF_TYPE);
    if (classes && classes->first_arc->object->curie) {
        return classes->first_arc;
    }
    return NULL;
}

static void write_node(buffer_t *out, const rdf_term_t *node, size_t depth, bool needs_label)
{
    const rdf_arc_t *class = naming_class(node);
    const char *name = "rdf:Description";
    if (class) {
        name = class->object->curie;
    }
    add_indent(out, depth);
    buffer_add_char(out, '<');
    buffer_add_text(out, name);
    if (node->kind == RDF_IRI) {
        add_attribute(out, "rdf:about", node->text);
    } else if (needs_label) {
        add_attribute(out, "rdf:nodeID", node->text);
    }
    buffer_add_text(out, ">\n");

    FOR_EACH_PROPERTY (property, node) {
        FOR_EACH_ARC (arc, property) {
            if (arc != class) {
                write_arc(out, arc, depth + 1);
            }
        }
    }
    add_indent(out, depth);
    add_end_tag(out, name);
}

/* The root declares what the first graph needs. Since no prefix can be added to it later, a
 * document of several graphs declares them all. */
static void begin_document(output_t *output, rdf_namespaces_t needed)
{
    if (output->has_begun) {
        return;
    }
    output->has_begun = true;
    buffer_add_text(&output->out, "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<rdf:RDF");
    declare_namespaces(&output->out, needed | rdf_namespace_bit(rdf_namespace_find("rdf", 3)));
    buffer_add_text(&output->out, ">\n");
}

static void write_rdfxml(output_t *output, const rdf_graph_t *graph)
{
    if (output->is_alone) {
        begin_document(output, graph->namespaces);
    } else {
        begin_document(output, rdf_all_namespaces());
    }
    const rdf_term_list_t roots = layout_graph(graph, LAYOUT_NEST_BLANK);
    FOR_EACH (const rdf_term_t, root, &roots) {
        write_node(&output->out, root, 1, root->references > 0);
    }
}

static void finish_rdfxml(output_t *output)
{
    begin_document(output, 0);
    add_end_tag(&output->out, "rdf:RDF");
}

const renderer_t rdf_rdfxml = {.write = write_rdfxml, .finish = finish_rdfxml};
