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

static bool write_graph(SerdWriter *writer, output_t *output, const rdf_graph_t *graph)
{
    (void)output;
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

static bool write_nquads(output_t *output, const render_item_t *item)
{
    return rdf_serd_write(output, item->graph, SERD_NQUADS, write_graph);
}

static bool write_ntriples(output_t *output, const render_item_t *item)
{
    return rdf_serd_write(output, item->graph, SERD_NTRIPLES, write_graph);
}

const renderer_t rdf_nquads = {.write = write_nquads};
const renderer_t rdf_ntriples = {.write = write_ntriples};
