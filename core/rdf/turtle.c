/* Turtle through serd: prefixes as they come to be needed, and blank nodes nested. */
#include "rdf/layout.h"
#include "rdf/serd_writer.h"
#include "util/text.h"

static SerdNode abbreviated(const rdf_term_t *term)
{
    /* serd writes `a`, `12` and `true` only when it is given these in full. */
    if (!term || !term->curie || text_equals(term->curie, "rdf:type") ||
        text_equals(term->curie, "xsd:integer") || text_equals(term->curie, "xsd:boolean")) {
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
            if (!rdf_serd_statement(writer, flags | (arc->nests ? SERD_ANON_O_BEGIN : 0), NULL,
                                    &triple)) {
                return false;
            }
            if (arc->nests && (!describe(writer, arc->object, SERD_ANON_CONT) ||
                               serd_writer_end_anon(writer, &triple.object) != SERD_SUCCESS)) {
                return false;
            }
        }
    }
    return true;
}

static bool walk(SerdWriter *writer, output_t *document, const rdf_graph_t *graph)
{
    rdf_namespaces_t missing = graph->vocabularies & ~document->declared;
    document->declared |= missing;
    for (const rdf_namespace_t *next; (next = rdf_namespace_take(&missing)) != NULL;) {
        const SerdNode prefix = rdf_serd_text(SERD_LITERAL, next->prefix);
        const SerdNode iri = rdf_serd_text(SERD_URI, next->iri);
        if (serd_writer_set_prefix(writer, &prefix, &iri) != SERD_SUCCESS) {
            return false;
        }
    }
    const list_t roots = layout_graph(graph, LAYOUT_NEST_BLANK);
    FOR_EACH (const rdf_term_t, root, &roots) {
        if (!describe(writer, root, 0)) {
            return false;
        }
    }
    return true;
}

static bool write_turtle(output_t *document, const rdf_graph_t *graph)
{
    return rdf_serd_write(document, graph, SERD_TURTLE, walk);
}

const renderer_t rdf_turtle = {write_turtle, NULL};
