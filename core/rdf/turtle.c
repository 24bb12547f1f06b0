/* Turtle through serd: prefixes as they come to be needed, and blank nodes nested. */
#include "rdf/layout.h"
#include "rdf/serd_writer.h"
#include "util/text.h"

static SerdNode abbreviated(const rdf_term_t *term)
{
    /* serd writes `a`, `12` and `true` only when it is given these in full. */
    if (!term || !term->curie || term->id == RDF_TYPE || term->id == XSD_INTEGER ||
        term->id == XSD_BOOLEAN) {
        return rdf_serd_term(term);
    }
    return rdf_serd_text(SERD_CURIE, term->curie);
}

static SerdNode object_node(const rdf_term_t *object)
{
    SerdNode node = abbreviated(object);
    /* In a long string serd leaves CR bare, and parsers differ on quotes near its end. */
    if (object->kind == RDF_LITERAL && strchr(object->text, '\n') &&
        !strpbrk(object->text, "\r\"")) {
        node.flags = SERD_HAS_NEWLINE;
    }
    return node;
}

static bool describe(SerdWriter *writer, const rdf_term_t *subject, SerdStatementFlags flags)
{
    rdf_serd_triple_t triple = {.subject = rdf_serd_term(subject)};
    FOR_EACH_PROPERTY (property, subject) {
        triple.predicate = abbreviated(property->predicate);
        FOR_EACH_ARC (arc, property) {
            triple.object = object_node(arc->object);
            triple.datatype = abbreviated(arc->object->datatype);
            triple.language = rdf_serd_text(SERD_LITERAL, arc->object->language);
            const SerdStatementFlags opening = arc->nests ? SERD_ANON_O_BEGIN : 0;
            if (!rdf_serd_statement(writer, flags | opening, NULL, &triple)) {
                return false;
            }
            if (!arc->nests) {
                continue;
            }
            /* serd leaks a nested node that is not ended, so a failure ends it too. */
            const bool is_described = describe(writer, arc->object, SERD_ANON_CONT);
            if (serd_writer_end_anon(writer, &triple.object) != SERD_SUCCESS || !is_described) {
                return false;
            }
        }
    }
    return true;
}

static bool write_graph(SerdWriter *writer, output_t *output, const rdf_graph_t *graph)
{
    rdf_namespaces_t missing = graph->namespaces & ~output->declared;
    output->declared |= missing;
    for (const rdf_namespace_t *next; (next = rdf_namespace_take(&missing)) != NULL;) {
        const SerdNode prefix = rdf_serd_text(SERD_LITERAL, next->prefix);
        const SerdNode iri = rdf_serd_text(SERD_URI, next->iri);
        if (serd_writer_set_prefix(writer, &prefix, &iri) != SERD_SUCCESS) {
            return false;
        }
    }
    const rdf_term_list_t roots = layout_graph(graph, LAYOUT_NEST_BLANK);
    FOR_EACH (const rdf_term_t, root, &roots) {
        if (!describe(writer, root, 0)) {
            return false;
        }
    }
    return true;
}

static bool write_turtle(output_t *output, const render_item_t *item)
{
    return rdf_serd_write(output, item->graph, SERD_TURTLE, write_graph);
}

const renderer_t rdf_turtle = {.write = write_turtle};
