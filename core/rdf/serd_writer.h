/* What the writers that use serd share. */
#ifndef MLR_RDF_SERD_WRITER_H
#define MLR_RDF_SERD_WRITER_H

#include <serd/serd.h>

#include "rdf/renderer.h"

typedef bool rdf_serd_walk_t(SerdWriter *writer, output_t *output, const rdf_graph_t *graph);

/* Calls `walk` with a writer into the output, and closes the writer again. */
bool rdf_serd_write(output_t *output, const rdf_graph_t *graph, SerdSyntax syntax,
                    rdf_serd_walk_t *walk);

typedef struct {
    SerdNode subject;
    SerdNode predicate;
    SerdNode object;
    SerdNode datatype;
    SerdNode language;
} rdf_serd_triple_t;

/* False if serd fails, or the budget is spent. */
bool rdf_serd_statement(SerdWriter *writer, SerdStatementFlags flags, const SerdNode *graph,
                        const rdf_serd_triple_t *triple);

/* serd's writer only compares the count of characters, so the count of bytes will do for it. */
static inline SerdNode rdf_serd_node(SerdType type, const char *text, size_t length)
{
    return (SerdNode){(const uint8_t *)text, length, length, 0, type};
}

static inline SerdNode rdf_serd_text(SerdType type, const char *text)
{
    if (!text) {
        return SERD_NODE_NULL;
    }
    return rdf_serd_node(type, text, strlen(text));
}

static inline SerdNode rdf_serd_term(const rdf_term_t *term)
{
    static const SerdType types[] = {
        [RDF_IRI] = SERD_URI, [RDF_BLANK] = SERD_BLANK, [RDF_LITERAL] = SERD_LITERAL};
    if (!term) {
        return SERD_NODE_NULL;
    }
    return rdf_serd_node(types[term->kind], term->text, term->length);
}

#endif
