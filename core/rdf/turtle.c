/* Turtle: prefixes as they come to be needed, and blank nodes nested. */
#include "rdf/layout.h"
#include "rdf/notation.h"
#include "rdf/renderer.h"

static void write_properties(buffer_t *out, const rdf_term_t *subject, size_t depth);

static void new_line(buffer_t *out, size_t depth)
{
    buffer_add_char(out, '\n');
    for (size_t i = 0; i < depth; i++) {
        buffer_add_char(out, '\t');
    }
}

static void add_node(buffer_t *out, const rdf_term_t *node)
{
    if (node->curie) {
        buffer_add(out, node->curie, node->curie_length);
    } else {
        notation_add_node(out, node);
    }
}

/* A text of several lines keeps them. But a bare CR would not survive, and parsers differ on
 * quotation marks near the end of a long string. */
static void add_string(buffer_t *out, const rdf_term_t *literal)
{
    const char *text = literal->text;
    static const char *const escapes[] = {"\\\\"};
    if (literal->is_plain || !strchr(text, '\n') || strpbrk(text, "\r\"")) {
        notation_add_string(out, literal);
        return;
    }
    buffer_add_text(out, "\"\"\"");
    buffer_add_escaped(out, text, "\\", escapes);
    buffer_add_text(out, "\"\"\"");
}

static void add_literal(buffer_t *out, const rdf_term_t *literal)
{
    const rdf_term_t *datatype = literal->datatype;
    if (datatype && (datatype->id == XSD_INTEGER || datatype->id == XSD_BOOLEAN)) {
        buffer_add(out, literal->text, literal->length);
        return;
    }
    add_string(out, literal);
    if (literal->language) {
        buffer_add_char(out, '@');
        buffer_add_text(out, literal->language);
    } else if (datatype) {
        buffer_add_text(out, "^^");
        add_node(out, datatype);
    }
}

static void write_object(buffer_t *out, const rdf_arc_t *arc, size_t depth)
{
    if (arc->nests) {
        buffer_add_char(out, '[');
        write_properties(out, arc->object, depth + 1);
        new_line(out, depth);
        buffer_add_char(out, ']');
    } else if (arc->object->kind == RDF_LITERAL) {
        add_literal(out, arc->object);
    } else {
        add_node(out, arc->object);
    }
}

/* What stands between the object of `arc` and that of the next. */
static void separate_objects(buffer_t *out, const rdf_arc_t *arc, size_t depth)
{
    buffer_add_text(out, " ,");
    if (arc->nests) {
        buffer_add_char(out, ' ');
    } else if (arc->next->nests) {
        new_line(out, depth);
    } else {
        new_line(out, depth + 1);
    }
}

static void write_properties(buffer_t *out, const rdf_term_t *subject, size_t depth)
{
    FOR_EACH_PROPERTY (property, subject) {
        new_line(out, depth);
        if (property->predicate->id == RDF_TYPE) {
            buffer_add_char(out, 'a');
        } else {
            add_node(out, property->predicate);
        }
        buffer_add_char(out, ' ');
        FOR_EACH_ARC (arc, property) {
            write_object(out, arc, depth);
            if (arc->next) {
                separate_objects(out, arc, depth);
            }
        }
        if (property->next) {
            buffer_add_text(out, " ;");
        }
    }
}

static void declare_prefixes(buffer_t *out, rdf_namespaces_t namespaces)
{
    if (!namespaces) {
        return;
    }
    for (const rdf_namespace_t *next; (next = rdf_namespace_take(&namespaces)) != NULL;) {
        buffer_add_text(out, "@prefix ");
        buffer_add_text(out, next->prefix);
        buffer_add_text(out, ": <");
        buffer_add_text(out, next->iri);
        buffer_add_text(out, "> .\n");
    }
    buffer_add_char(out, '\n');
}

static void write_turtle(output_t *output, const rdf_graph_t *graph)
{
    buffer_t *out = &output->out;
    declare_prefixes(out, graph->namespaces & ~output->declared);
    output->declared |= graph->namespaces;

    const rdf_term_list_t roots = layout_graph(graph, LAYOUT_NEST_BLANK);
    FOR_EACH (const rdf_term_t, root, &roots) {
        notation_add_node(out, root);
        write_properties(out, root, 1);
        buffer_add_text(out, " .\n\n");
    }
}

const renderer_t rdf_turtle = {.write = write_turtle};
