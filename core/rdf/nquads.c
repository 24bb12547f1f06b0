/* N-Quads and N-Triples through serd, which leaves the graph's name out of the latter. */
#include "rdf/serd_writer.h"

static bool write_property(SerdWriter *writer, const SerdNode *graph,
                           const rdf_property_t *property)
{
    rdf_serd_triple_t triple = {.subject = rdf_serd_term(property->subject),
                                .predicate = rdf_serd_term(property->predicate)};
    FOR_EACH_ARC (arc, property) {
        triple.object = rdf_serd_term(arc->object);
        triple.datatype = rdf_serd_term(arc->object->datatype);
        triple.language = rdf_serd_text(SERD_LITERAL, arc->object->language);
        if (!rdf_serd_statement(writer, 0, graph, &triple)) {
            return false;
        }
    }
    return true;
}

static bool walk(SerdWriter *writer, output_t *document, const rdf_graph_t *graph)
{
    (void)document;
    const SerdNode name = rdf_serd_term(graph->name);
    FOR_EACH (const rdf_term_t, subject, &graph->subjects) {
        FOR_EACH_PROPERTY (property, subject) {
            if (!write_property(writer, graph->name ? &name : NULL, property)) {
                return false;
            }
        }
    }
    return true;
}

static bool write_nquads(output_t *document, const rdf_graph_t *graph)
{
    return rdf_serd_write(document, graph, SERD_NQUADS, walk);
}

static bool write_ntriples(output_t *document, const rdf_graph_t *graph)
{
    return rdf_serd_write(document, graph, SERD_NTRIPLES, walk);
}

const renderer_t rdf_nquads = {write_nquads, NULL};
const renderer_t rdf_ntriples = {write_ntriples, NULL};
