/* RDF/XML through raptor2. Its abbreviating serializer nests, and takes half the time of the plain
 * one, but it holds the whole document: so it writes only a document of one graph. */
#include "rdf/raptor_world.h"
#include "rdf/syntax.h"
#include "value/text.h"

typedef struct {
    raptor_world *world;
    raptor_iostream *stream;
    raptor_serializer *serializer;
} rdfxml_t;

static int add_byte(void *buffer, const int byte)
{
    buffer_add_char(buffer, (char)byte);
    return 0;
}

static int add_bytes(void *buffer, const void *bytes, size_t size, size_t count)
{
    buffer_add(buffer, bytes, size * count);
    return (int)count;
}

static apr_status_t close_serializer(void *state)
{
    const rdfxml_t *rdfxml = state;
    if (rdfxml->serializer) {
        raptor_free_serializer(rdfxml->serializer);
    }
    if (rdfxml->stream) {
        raptor_free_iostream(rdfxml->stream);
    }
    return APR_SUCCESS;
}

static bool declare(const rdfxml_t *rdfxml, const rdf_vocabulary_t *vocabulary)
{
    if (text_equals(vocabulary->prefix, "rdf")) {
        return true;
    }
    raptor_uri *iri = raptor_new_uri(rdfxml->world, (const unsigned char *)vocabulary->iri);
    const bool is_declared =
        iri && raptor_serializer_set_namespace(rdfxml->serializer, iri,
                                               (const unsigned char *)vocabulary->prefix) == 0;
    raptor_free_uri(iri);
    return is_declared;
}

/* The root declares the first graph's vocabularies, and raptor2 any other where it is used. */
static bool open_serializer(rdf_document_t *document, rdf_vocabularies_t vocabularies)
{
    static const raptor_iostream_handler handler = {
        .version = 2, .write_byte = add_byte, .write_bytes = add_bytes};
    apr_pool_t *pool = document->out.pool;
    rdfxml_t *rdfxml = apr_pcalloc(pool, sizeof *rdfxml);
    rdfxml->world = rdf_borrow_world(pool);
    if (!rdfxml->world) {
        return false;
    }
    apr_pool_cleanup_register(pool, rdfxml, close_serializer, apr_pool_cleanup_null);
    rdfxml->stream = raptor_new_iostream_from_handler(rdfxml->world, &document->out, &handler);
    rdfxml->serializer =
        raptor_new_serializer(rdfxml->world, document->is_alone ? "rdfxml-abbrev" : "rdfxml");
    if (!rdfxml->stream || !rdfxml->serializer) {
        return false;
    }
    raptor_serializer_set_option(rdfxml->serializer, RAPTOR_OPTION_RELATIVE_URIS, NULL, 0);
    for (const rdf_vocabulary_t *next; (next = rdf_vocabulary_take(&vocabularies)) != NULL;) {
        if (!declare(rdfxml, next)) {
            return false;
        }
    }
    if (raptor_serializer_start_to_iostream(rdfxml->serializer, NULL, rdfxml->stream) != 0) {
        return false;
    }
    document->state = rdfxml;
    return true;
}

static raptor_term *new_literal(raptor_world *world, const rdf_term_t *term)
{
    raptor_uri *datatype =
        term->datatype ? raptor_new_uri(world, (const unsigned char *)term->datatype->text) : NULL;
    raptor_term *literal = raptor_new_term_from_literal(
        world, (const unsigned char *)term->text, datatype, (const unsigned char *)term->language);
    raptor_free_uri(datatype);
    return literal;
}

static raptor_term *new_term(raptor_world *world, const rdf_term_t *term)
{
    const unsigned char *text = (const unsigned char *)term->text;
    switch (term->kind) {
    case RDF_IRI:
        return raptor_new_term_from_counted_uri_string(world, text, term->length);
    case RDF_BLANK:
        return raptor_new_term_from_counted_blank(world, text, term->length);
    default:
        return new_literal(world, term);
    }
}

static bool write_property(const rdfxml_t *rdfxml, const rdf_property_t *property)
{
    raptor_statement statement;
    raptor_statement_init(&statement, rdfxml->world);
    statement.subject = new_term(rdfxml->world, property->subject);
    statement.predicate = new_term(rdfxml->world, property->predicate);
    bool is_written = statement.subject && statement.predicate;
    for (const rdf_arc_t *arc = property->first_arc; arc && is_written; arc = arc->next) {
        raptor_free_term(statement.object);
        statement.object = new_term(rdfxml->world, arc->object);
        is_written = statement.object &&
                     raptor_serializer_serialize_statement(rdfxml->serializer, &statement) == 0;
    }
    raptor_statement_clear(&statement);
    return is_written;
}

static bool write_rdfxml(rdf_document_t *document, const rdf_graph_t *graph)
{
    if (!document->state && !open_serializer(document, graph->vocabularies)) {
        return false;
    }
    FOR_EACH (const rdf_term_t, subject, &graph->subjects) {
        FOR_EACH_PROPERTY (property, subject) {
            if (!write_property(document->state, property)) {
                return false;
            }
        }
    }
    return true;
}

static bool finish_rdfxml(rdf_document_t *document)
{
    if (!document->state && !open_serializer(document, 0)) {
        return false;
    }
    const rdfxml_t *rdfxml = document->state;
    return raptor_serializer_serialize_end(rdfxml->serializer) == 0;
}

const rdf_syntax_t rdf_rdfxml = {write_rdfxml, finish_rdfxml};
