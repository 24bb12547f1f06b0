/* One record's triples, valid by construction.
 *
 * A constructor gives NULL for a term that is absent or that a strict store would refuse, and a
 * triple with a NULL in it is not added. So mapping code needs no tests of its own.
 * Triples keep the order of their adding, and none is held twice. Texts are not copied, and must
 * live as long as the graph. */
#ifndef MLR_RDF_GRAPH_H
#define MLR_RDF_GRAPH_H

#include "rdf/namespace.h"
#include "util/hash_table.h"
#include "util/list.h"

typedef struct rdf_term rdf_term_t;
typedef struct rdf_property rdf_property_t;
typedef struct rdf_arc rdf_arc_t;

typedef enum { RDF_IRI, RDF_BLANK, RDF_LITERAL } rdf_kind_t;

/* Equal terms of a graph are one object. */
struct rdf_term {
    const char *text; /* a blank node has its label once the graph is sealed */
    size_t length;
    const char *language;
    const rdf_term_t *datatype;
    const char *curie; /* set on the terms of a vocabulary */
    const rdf_namespace_t *vocabulary;
    const char *promised_class;
    rdf_property_t *first_property;
    rdf_property_t *last_property;
    uint64_t hash;
    uint32_t references;
    rdf_kind_t kind;
    bool is_anonymous; /* it came from graph_node() */
    bool is_placed;    /* for the layout */
};

/* One predicate of one subject, with its objects. */
struct rdf_property {
    const rdf_term_t *subject;
    const rdf_term_t *predicate;
    rdf_arc_t *first_arc;
    rdf_arc_t *last_arc;
    rdf_property_t *next;
};

struct rdf_arc {
    const rdf_property_t *property;
    rdf_term_t *object;
    rdf_arc_t *next;
    bool nests; /* the layout describes the object here */
};

typedef struct {
    apr_pool_t *pool;
    rdf_term_t *name;             /* the graph's own, in N-Quads */
    rdf_term_t *topic;            /* what it is about, which a writer puts first; or NULL */
    const char *plain_vocabulary; /* the prefix whose terms are plain keys in JSON-LD, or NULL */
    bool names_nodes_at_random;
    const char *fault; /* a CURIE with an unknown prefix: a mistake in a profile */
    list_t subjects;
    rdf_namespaces_t vocabularies;
    hash_table_t terms;
    hash_table_t triples;
    uint64_t node_count;
    uint64_t digest;
} rdf_graph_t;

rdf_graph_t *graph_new(apr_pool_t *pool);

rdf_term_t *graph_iri(rdf_graph_t *graph, const char *iri);

/* An ill-formed language is left off. */
rdf_term_t *graph_text(rdf_graph_t *graph, const char *text, const char *language);
rdf_term_t *graph_typed(rdf_graph_t *graph, const char *text, const char *datatype);
rdf_term_t *graph_integer(rdf_graph_t *graph, size_t number);

/* A blank node, with a class or NULL. It exists only once something is said of it: until then
 * it counts as absent. So describe it first, and link to it afterwards. */
rdf_term_t *graph_node(rdf_graph_t *graph, const char *class);

/* The node of that IRI, with the class; graph_node() if there is no IRI. */
rdf_term_t *graph_resource(rdf_graph_t *graph, const char *iri, const char *class);

void graph_add(rdf_graph_t *graph, rdf_term_t *subject, const char *predicate, rdf_term_t *object);
void graph_add_text(rdf_graph_t *graph, rdf_term_t *subject, const char *predicate,
                    const char *text);
void graph_add_iri(rdf_graph_t *graph, rdf_term_t *subject, const char *predicate, const char *iri);
void graph_add_class(rdf_graph_t *graph, rdf_term_t *subject, const char *class);

/* `classes` ends with NULL. */
void graph_add_classes(rdf_graph_t *graph, rdf_term_t *subject, const char *const *classes);

/* NULL if the subject is, or has no such property. */
const rdf_property_t *graph_property(const rdf_term_t *subject, const char *predicate);
const rdf_term_t *graph_first(const rdf_term_t *subject, const char *predicate);

/* Labels the blank nodes by the graph's name and triples, so that equal graphs get equal labels
 * and no others do. `salt` tells apart equal graphs that meet in one document. */
void graph_seal(rdf_graph_t *graph, uint64_t salt);

#define FOR_EACH_PROPERTY(property, term)                                                          \
    for (const rdf_property_t *property = (term)->first_property; (property) != NULL;              \
         (property) = (property)->next)

#define FOR_EACH_ARC(arc, property)                                                                \
    for (rdf_arc_t *arc = (property) ? (property)->first_arc : NULL; (arc) != NULL;                \
         (arc) = (arc)->next)

#endif
