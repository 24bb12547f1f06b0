/* JSON-LD, compact and nested. One record is one object. Several stand in a `@graph`, each with
 * its own context, since what the later ones need is not known when the document begins.
 * A document that begins with a graph of a shape of its own is a bare array instead. Either can
 * hold objects of both shapes. */
#include "rdf/jsonld_context.h"
#include "rdf/layout.h"
#include "rdf/renderer.h"
#include "util/text.h"

typedef struct {
    json_t json;
    jsonld_context_t context;
    apr_pool_t *pool;
} jsonld_t;

static void write_members(jsonld_t *jsonld, const rdf_term_t *node, bool is_nested);

static const char *id_of(const jsonld_t *jsonld, const rdf_term_t *node)
{
    if (node->kind == RDF_BLANK) {
        return text_join(jsonld->pool, "_:", "", node->text);
    }
    return node->text;
}

static void write_text(json_t *json, const rdf_term_t *literal)
{
    if (literal->is_plain) {
        json_plain_string(json, literal->text);
    } else {
        json_string(json, literal->text);
    }
}

/* A value object, on one line. `key` is `@language` or `@type`. */
static void write_qualified(json_t *json, const rdf_term_t *literal, const char *key,
                            const char *qualifier)
{
    buffer_add_text(json->out, "{\"@value\": ");
    write_text(json, literal);
    buffer_add_text(json->out, ", ");
    json_plain_string(json, key);
    buffer_add_text(json->out, ": ");
    json_plain_string(json, qualifier);
    buffer_add_char(json->out, '}');
}

static void write_literal(jsonld_t *jsonld, const rdf_term_t *literal)
{
    json_t *json = &jsonld->json;
    if (literal->language) {
        write_qualified(json, literal, "@language", literal->language);
    } else if (jsonld_is_native(literal)) {
        buffer_add_text(json->out, literal->text);
    } else if (literal->datatype) {
        write_qualified(json, literal, "@type", jsonld_name(&jsonld->context, literal->datatype));
    } else {
        write_text(json, literal);
    }
}

static void write_value(jsonld_t *jsonld, const rdf_arc_t *arc)
{
    if (arc->object->kind == RDF_LITERAL) {
        write_literal(jsonld, arc->object);
    } else if (arc->nests) {
        json_open(&jsonld->json, '{');
        write_members(jsonld, arc->object, true);
        json_close(&jsonld->json, '}');
    } else {
        json_pair(&jsonld->json, "@id", id_of(jsonld, arc->object));
    }
}

static void write_object(jsonld_t *jsonld, const rdf_arc_t *arc)
{
    const rdf_term_t *predicate = arc->property->predicate;
    if (predicate->id == RDF_TYPE) {
        json_plain_string(&jsonld->json, jsonld_name(&jsonld->context, arc->object));
    } else if (jsonld_is_coerced(&jsonld->context, predicate)) {
        json_string(&jsonld->json, arc->object->text);
    } else {
        write_value(jsonld, arc);
    }
}

static void write_property(jsonld_t *jsonld, const rdf_property_t *property)
{
    json_t *json = &jsonld->json;
    if (property->predicate->id == RDF_TYPE) {
        json_key(json, "@type");
    } else {
        json_key(json, jsonld_name(&jsonld->context, property->predicate));
    }
    if (property->first_arc == property->last_arc) {
        write_object(jsonld, property->first_arc);
        return;
    }
    json_open(json, '[');
    FOR_EACH_ARC (arc, property) {
        json_item(json);
        write_object(jsonld, arc);
    }
    json_close(json, ']');
}

static void write_members(jsonld_t *jsonld, const rdf_term_t *node, bool is_nested)
{
    /* A blank node needs its label only if something refers to it from elsewhere. */
    const bool is_referred_to = node->references > 1 || (node->references == 1 && !is_nested);
    if (node->kind == RDF_IRI || is_referred_to) {
        json_member(&jsonld->json, "@id", id_of(jsonld, node));
    }
    FOR_EACH_PROPERTY (property, node) {
        write_property(jsonld, property);
    }
}

static void write_items(jsonld_t *jsonld, const rdf_term_list_t *roots, bool with_context)
{
    FOR_EACH (const rdf_term_t, root, roots) {
        json_item(&jsonld->json);
        json_open(&jsonld->json, '{');
        if (with_context) {
            jsonld_context_write(&jsonld->context, &jsonld->json);
        }
        write_members(jsonld, root, false);
        json_close(&jsonld->json, '}');
    }
}

static void open_graph(json_t *json)
{
    json_key(json, "@graph");
    json_open(json, '[');
}

static void write_alone(jsonld_t *jsonld, const rdf_term_list_t *roots)
{
    json_t *json = &jsonld->json;
    json_open(json, '{');
    jsonld_context_write(&jsonld->context, json);
    if (roots->count == 1) {
        write_members(jsonld, LIST_FIRST(roots), false);
    } else {
        open_graph(json);
        write_items(jsonld, roots, false);
        json_close(json, ']');
    }
    json_close(json, '}');
}

/* The place for the next item in a document of several records, which is begun if need be. */
static json_t in_outer_array(output_t *output)
{
    json_t json = {.out = &output->out};
    if (output->has_begun) {
        json.depth = output->is_array ? 1 : 2;
        json.is_first = !output->has_items;
        return json;
    }
    output->has_begun = true;
    if (output->is_array) {
        json_open(&json, '[');
        return json;
    }
    json_open(&json, '{');
    jsonld_context_write(&(jsonld_context_t){0}, &json);
    open_graph(&json);
    return json;
}

/* A `url` is written as a string, so the node that it names is described at the top level. */
static rdf_term_list_t roots_of(const rdf_graph_t *graph)
{
    rdf_term_list_t roots = layout_graph(graph, LAYOUT_NEST_ALL);
    FOR_EACH (const rdf_term_t, subject, &graph->subjects) {
        const rdf_property_t *urls = graph_property(subject, SCHEMA_URL);
        FOR_EACH_ARC (arc, urls) {
            if (arc->nests && arc->object->kind == RDF_IRI) {
                arc->nests = false;
                LIST_ADD(graph->pool, &roots, arc->object);
            }
        }
    }
    return roots;
}

void rdf_jsonld_embed(buffer_t *out, const rdf_graph_t *graph)
{
    if (graph->write_json) {
        graph->write_json(&(json_t){.out = out}, graph);
        return;
    }
    jsonld_t jsonld = {{.out = out}, jsonld_context_make(graph), graph->pool};
    const rdf_term_list_t roots = roots_of(graph);
    write_alone(&jsonld, &roots);
}

static void write_jsonld(output_t *output, const rdf_graph_t *graph)
{
    if (output->is_alone) {
        rdf_jsonld_embed(&output->out, graph);
    } else if (graph->write_json) {
        output->is_array |= !output->has_begun;
        json_t json = in_outer_array(output);
        json_item(&json);
        graph->write_json(&json, graph);
        output->has_items = true;
    } else {
        jsonld_t jsonld = {in_outer_array(output), jsonld_context_make(graph), graph->pool};
        const rdf_term_list_t roots = roots_of(graph);
        write_items(&jsonld, &roots, true);
        output->has_items = !jsonld.json.is_first;
    }
}

static void finish_jsonld(output_t *output)
{
    if (!output->is_alone) {
        json_t json = in_outer_array(output);
        json_close(&json, ']');
        if (!output->is_array) {
            json_close(&json, '}');
        }
    }
    buffer_add_char(&output->out, '\n');
}

const renderer_t rdf_jsonld = {.write = write_jsonld, .finish = finish_jsonld};
