/* N-Quads, and N-Triples, which leaves out the graph's name. */
#include "rdf/notation.h"
#include "rdf/renderer.h"

static void add_object(buffer_t *out, const rdf_term_t *object)
{
    if (object->kind != RDF_LITERAL) {
        notation_add_node(out, object);
        return;
    }
    notation_add_string(out, object);
    if (object->language) {
        buffer_add_char(out, '@');
        buffer_add_text(out, object->language);
    } else if (object->datatype) {
        buffer_add_text(out, "^^");
        notation_add_node(out, object->datatype);
    }
}

/* `name` may be NULL. */
static void write_line(buffer_t *out, const rdf_arc_t *arc, const rdf_term_t *name)
{
    notation_add_node(out, arc->property->subject);
    buffer_add_char(out, ' ');
    notation_add_node(out, arc->property->predicate);
    buffer_add_char(out, ' ');
    add_object(out, arc->object);
    if (name) {
        buffer_add_char(out, ' ');
        notation_add_node(out, name);
    }
    buffer_add_text(out, " .\n");
}

static void write_lines(buffer_t *out, const rdf_graph_t *graph, const rdf_term_t *name)
{
    FOR_EACH (const rdf_term_t, subject, &graph->subjects) {
        FOR_EACH_PROPERTY (property, subject) {
            FOR_EACH_ARC (arc, property) {
                write_line(out, arc, name);
            }
        }
    }
}

static void write_nquads(output_t *output, const rdf_graph_t *graph)
{
    write_lines(&output->out, graph, graph->name);
}

static void write_ntriples(output_t *output, const rdf_graph_t *graph)
{
    write_lines(&output->out, graph, NULL);
}

const renderer_t rdf_nquads = {.write = write_nquads};
const renderer_t rdf_ntriples = {.write = write_ntriples};
