#include "rdf/graph.h"

#include <xxhash.h>

#include "rdf/datatype.h"
#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/language.h"
#include "value/urn.h"

enum { TERM_INDEX_BITS = 9, TRIPLE_INDEX_BITS = 4 };

/* The first few properties of a subject, and arcs of a property, are found faster by looking at
 * each. Only those after them enter the index. */
enum { FEW = 32 };

rdf_graph_t *graph_new(apr_pool_t *pool)
{
    rdf_graph_t *graph = pool_alloc(pool, sizeof *graph);
    *graph = (rdf_graph_t){
        .pool = pool,
        .terms = hash_table_make(pool, TERM_INDEX_BITS),
        .triples = hash_table_make(pool, TRIPLE_INDEX_BITS),
    };
    return graph;
}

static uint64_t mix(uint64_t a, uint64_t b)
{
    a = (a ^ (a >> 29) ^ b) * UINT64_C(0xBF58476D1CE4E5B9);
    return (a ^ (a >> 32)) + UINT64_C(0x9E3779B97F4A7C15);
}

static rdf_term_t *copy_term(rdf_graph_t *graph, const rdf_term_t *model)
{
    rdf_term_t *term = pool_alloc(graph->pool, sizeof *term);
    *term = *model;
    return term;
}

static bool is_name(const void *item, const void *curie)
{
    return text_equals(((const rdf_term_t *)item)->curie, curie);
}

static rdf_term_t *graph_name(rdf_graph_t *graph, const char *curie)
{
    if (!curie) {
        return NULL;
    }
    const size_t length = strlen(curie);
    const uint64_t hash = XXH3_64bits(curie, length);
    void **place = hash_table_place(&graph->terms, hash, is_name, curie);
    if (*place) {
        return *place;
    }
    const char *colon = strchr(curie, ':');
    const rdf_namespace_t *vocabulary =
        colon ? rdf_namespace_find(curie, (size_t)(colon - curie)) : NULL;
    if (!vocabulary) {
        graph->fault = curie;
        return NULL;
    }
    const size_t stem = strlen(vocabulary->iri);
    const size_t rest = length - (size_t)(colon + 1 - curie);
    char *iri = pool_alloc(graph->pool, stem + rest + 1);
    memcpy(mempcpy(iri, vocabulary->iri, stem), colon + 1, rest + 1);
    const rdf_term_t name = {
        .text = iri, .length = stem + rest, .curie = curie, .vocabulary = vocabulary, .hash = hash};
    return *place = copy_term(graph, &name);
}

static bool is_same_term(const void *item, const void *key)
{
    const rdf_term_t *a = item;
    const rdf_term_t *b = key;
    return a->kind == b->kind && a->datatype == b->datatype && text_equals(a->text, b->text) &&
           (a->language == b->language || text_equals_nocase(a->language, b->language));
}

static void **place_of_term(rdf_graph_t *graph, rdf_term_t *model)
{
    budget_step();
    model->length = strlen(model->text);
    model->hash = mix(XXH3_64bits(model->text, model->length), model->kind);
    for (const char *at = model->language; at && *at; at++) {
        model->hash = mix(model->hash, (unsigned char)to_lower(*at));
    }
    return hash_table_place(&graph->terms, model->hash, is_same_term, model);
}

rdf_term_t *graph_iri(rdf_graph_t *graph, const char *iri)
{
    if (!iri) {
        return NULL;
    }
    rdf_term_t model = {.kind = RDF_IRI, .text = iri};
    void **place = place_of_term(graph, &model);
    if (!*place && iri_is_valid(graph->pool, iri)) {
        *place = copy_term(graph, &model);
    }
    return *place;
}

static rdf_term_t *literal(rdf_graph_t *graph, const char *text, const char *language,
                           const rdf_term_t *datatype)
{
    rdf_term_t model = {
        .kind = RDF_LITERAL, .text = text, .language = language, .datatype = datatype};
    void **place = place_of_term(graph, &model);
    if (!*place) {
        *place = copy_term(graph, &model);
    }
    return *place;
}

rdf_term_t *graph_text(rdf_graph_t *graph, const char *text, const char *language)
{
    text = text_clean(graph->pool, text);
    return text ? literal(graph, text, language_tag_is_valid(language) ? language : NULL, NULL)
                : NULL;
}

rdf_term_t *graph_typed(rdf_graph_t *graph, const char *text, const char *datatype)
{
    return text && datatype_holds(graph->pool, datatype, text)
               ? literal(graph, text, NULL, graph_name(graph, datatype))
               : NULL;
}

rdf_term_t *graph_integer(rdf_graph_t *graph, size_t number)
{
    return graph_typed(graph, pool_number(graph->pool, number), "xsd:integer");
}

rdf_term_t *graph_node(rdf_graph_t *graph, const char *class)
{
    rdf_term_t node = {.kind = RDF_BLANK, .promised_class = class, .is_anonymous = true};
    node.hash = mix(++graph->node_count, RDF_BLANK);
    if (graph->names_nodes_at_random && (node.text = urn_random(graph->pool)) != NULL) {
        node.kind = RDF_IRI;
        node.length = strlen(node.text);
    }
    return copy_term(graph, &node);
}

rdf_term_t *graph_resource(rdf_graph_t *graph, const char *iri, const char *class)
{
    rdf_term_t *resource = graph_iri(graph, iri);
    graph_add_class(graph, resource, class);
    return resource ? resource : graph_node(graph, class);
}

/* Properties and arcs share an index. Each starts with the two pointers that identify it. */
static bool starts_alike(const void *item, const void *key)
{
    return memcmp(item, key, 2 * sizeof(void *)) == 0;
}

static rdf_property_t *add_property(rdf_graph_t *graph, rdf_term_t *subject,
                                    const rdf_property_t *model)
{
    rdf_property_t *property = pool_alloc(graph->pool, sizeof *property);
    *property = *model;
    if (subject->last_property) {
        subject->last_property->next = property;
    } else {
        subject->first_property = property;
        list_add(graph->pool, &graph->subjects, subject);
    }
    return subject->last_property = property;
}

static rdf_property_t *property_of(rdf_graph_t *graph, rdf_term_t *subject,
                                   const rdf_term_t *predicate)
{
    int passed = 0;
    for (rdf_property_t *at = subject->first_property; at && passed < FEW;
         at = at->next, passed++) {
        if (at->predicate == predicate) {
            return at;
        }
    }
    const rdf_property_t model = {.subject = subject, .predicate = predicate};
    void *unindexed = NULL;
    void **place = passed < FEW
                       ? &unindexed
                       : hash_table_place(&graph->triples, mix(subject->hash, predicate->hash),
                                          starts_alike, &model);
    if (!*place) {
        *place = add_property(graph, subject, &model);
    }
    return *place;
}

static void use_vocabulary(rdf_graph_t *graph, const rdf_term_t *term)
{
    if (term && term->vocabulary) {
        graph->vocabularies |= rdf_namespace_bit(term->vocabulary);
    }
}

/* False if the property has that object already. */
static bool add_arc(rdf_graph_t *graph, rdf_property_t *property, rdf_term_t *object, uint64_t hash)
{
    int passed = 0;
    for (const rdf_arc_t *at = property->first_arc; at && passed < FEW; at = at->next, passed++) {
        if (at->object == object) {
            return false;
        }
    }
    const rdf_arc_t model = {.property = property, .object = object};
    void *unindexed = NULL;
    void **place =
        passed < FEW ? &unindexed : hash_table_place(&graph->triples, hash, starts_alike, &model);
    if (*place) {
        return false;
    }
    rdf_arc_t *arc = pool_alloc(graph->pool, sizeof *arc);
    *arc = model;
    *(property->last_arc ? &property->last_arc->next : &property->first_arc) = arc;
    *place = property->last_arc = arc;
    return true;
}

static void add_triple(rdf_graph_t *graph, rdf_term_t *subject, const rdf_term_t *predicate,
                       rdf_term_t *object)
{
    const uint64_t hash = mix(mix(subject->hash, predicate->hash), object->hash);
    if (!add_arc(graph, property_of(graph, subject, predicate), object, hash)) {
        return;
    }
    object->references++;
    graph->digest = mix(graph->digest, hash);
    use_vocabulary(graph, object->datatype ? object->datatype : object);
    /* Most syntaxes have a keyword for rdf:type. */
    use_vocabulary(graph, text_equals(predicate->curie, "rdf:type") ? NULL : predicate);
}

void graph_add(rdf_graph_t *graph, rdf_term_t *subject, const char *predicate, rdf_term_t *object)
{
    if (!subject || !object || subject->kind == RDF_LITERAL ||
        (object->is_anonymous && !object->first_property)) {
        return;
    }
    const rdf_term_t *name = graph_name(graph, predicate);
    if (!name) {
        return;
    }
    rdf_term_t *class = graph_name(graph, subject->promised_class);
    if (class) {
        subject->promised_class = NULL;
        add_triple(graph, subject, graph_name(graph, "rdf:type"), class);
    }
    add_triple(graph, subject, name, object);
}

void graph_add_text(rdf_graph_t *graph, rdf_term_t *subject, const char *predicate,
                    const char *text)
{
    graph_add(graph, subject, predicate, graph_text(graph, text, NULL));
}

void graph_add_iri(rdf_graph_t *graph, rdf_term_t *subject, const char *predicate, const char *iri)
{
    graph_add(graph, subject, predicate, graph_iri(graph, iri));
}

void graph_add_class(rdf_graph_t *graph, rdf_term_t *subject, const char *class)
{
    graph_add(graph, subject, "rdf:type", graph_name(graph, class));
}

void graph_add_classes(rdf_graph_t *graph, rdf_term_t *subject, const char *const *classes)
{
    for (; *classes; classes++) {
        graph_add_class(graph, subject, *classes);
    }
}

const rdf_property_t *graph_property(const rdf_term_t *subject, const char *predicate)
{
    const rdf_property_t *property = subject ? subject->first_property : NULL;
    while (property && !text_equals(property->predicate->curie, predicate)) {
        property = property->next;
    }
    return property;
}

const rdf_term_t *graph_first(const rdf_term_t *subject, const char *predicate)
{
    const rdf_property_t *property = graph_property(subject, predicate);
    return property ? property->first_arc->object : NULL;
}

void graph_seal(rdf_graph_t *graph, uint64_t salt)
{
    const uint64_t digest = mix(mix(graph->digest, graph->name ? graph->name->hash : 0), salt);
    const char *stem = NULL;
    size_t number = 0;
    FOR_EACH (rdf_term_t, subject, &graph->subjects) {
        if (subject->kind == RDF_BLANK) {
            stem = stem ? stem : pool_printf(graph->pool, "r%016" APR_UINT64_T_HEX_FMT "n", digest);
            subject->text =
                pool_strcat(graph->pool, stem, pool_number(graph->pool, ++number), NULL);
            subject->length = strlen(subject->text);
        }
    }
}
