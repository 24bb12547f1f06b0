/* One record's triples, valid by construction.
 *
 * A constructor gives NULL for a term that is absent or that a strict store would refuse, and a
 * triple with a NULL or NO_TERM in it is not added. So a profile needs no tests of its own, and a
 * renderer never meets a bad term. Triples keep the order in which they were added, and none is
 * held twice. Texts are not copied, and must live as long as the graph. */
#ifndef MLR_RDF_GRAPH_H
#define MLR_RDF_GRAPH_H

#include "rdf/json.h"
#include "rdf/namespace.h"
#include "rdf/terms.h"
#include "util/hash_table.h"
#include "util/list.h"

typedef struct rdf_term rdf_term_t;
typedef struct rdf_property rdf_property_t;
typedef struct rdf_arc rdf_arc_t;

typedef LIST_OF(rdf_term_t) rdf_term_list_t;

typedef enum { RDF_IRI, RDF_BLANK, RDF_LITERAL } rdf_kind_t;

/* Equal terms of a graph are one object. Those with a `curie` are shared by all graphs, and are
 * never written to. */
struct rdf_term {
    const char *text; /* a blank node has its label once the graph is sealed */
    size_t length;
    uint64_t hash;
    const char *language;
    const rdf_term_t *datatype;
    const char *curie; /* these two are set on a term of the table that has a prefix */
    const rdf_namespace_t *namespace;
    rdf_property_t *first_property;
    rdf_property_t *last_property;
    rdf_kind_t kind;
    term_id_t id;            /* NO_TERM unless it came from the table */
    term_id_t pending_class; /* given with the node's first statement */
    uint32_t curie_length;
    uint32_t references; /* how many triples have it as their object */
    bool is_plain;       /* a literal that no syntax needs to escape */
    bool is_anonymous;   /* it came from graph_node() */
    bool is_placed;      /* for the layout */
};

/* One predicate of one subject, with its objects. */
struct rdf_property {
    const rdf_term_t *subject;
    const rdf_term_t *predicate;
    rdf_arc_t *first_arc;
    rdf_arc_t *last_arc;
    rdf_property_t *next;
};

/* One triple. */
struct rdf_arc {
    const rdf_property_t *property;
    rdf_term_t *object;
    rdf_arc_t *next;
    bool nests; /* the layout describes the object here */
};

typedef struct rdf_graph {
    apr_pool_t *pool;
    rdf_term_t *name;         /* the graph's own, in N-Quads */
    rdf_term_t *topic;        /* what it is about, which a renderer puts first; or NULL */
    const char *plain_prefix; /* its terms are keys without a prefix in JSON-LD; or NULL */
    term_edition_t edition;   /* of MLR; set it before the first statement */
    bool names_nodes_at_random;

    /* For a graph whose JSON-LD has a fixed shape: what writes it as one object, and the language
     * of that object's context. Both are NULL for any other. */
    void (*write_json)(json_t *json, const struct rdf_graph *graph);
    const char *default_language;

    rdf_term_list_t subjects;
    rdf_namespaces_t namespaces; /* those that a renderer has to declare */

    hash_table_t terms;
    hash_table_t properties;
    hash_table_t arcs;
    uint64_t node_count;
    uint64_t digest; /* of the triples so far, in their order */
} rdf_graph_t;

/* Builds the shared terms. Call it once, before any graph is made. */
void graph_initialize(void);

rdf_graph_t *graph_new(apr_pool_t *pool);

/* A term of the table, or the one that has its place in the graph's edition; else NULL. */
rdf_term_t *graph_term(rdf_graph_t *graph, term_id_t id);
rdf_term_t *graph_iri(rdf_graph_t *graph, const char *iri);
/* An ill-formed language is left off. */
rdf_term_t *graph_text(rdf_graph_t *graph, const char *text, const char *language);
rdf_term_t *graph_typed(rdf_graph_t *graph, const char *text, term_id_t datatype);
rdf_term_t *graph_integer(rdf_graph_t *graph, size_t number);

/* A blank node, with a class or NO_TERM. It exists only once something is said of it: until then
 * it counts as absent. So describe it first, and link to it afterwards. */
rdf_term_t *graph_node(rdf_graph_t *graph, term_id_t class);

/* The node of that IRI, with the class; graph_node() if there is no IRI. */
rdf_term_t *graph_resource(rdf_graph_t *graph, const char *iri, term_id_t class);

/* These return whether the graph holds the triple now. */
bool graph_add(rdf_graph_t *graph, rdf_term_t *subject, term_id_t predicate, rdf_term_t *object);
bool graph_add_text(rdf_graph_t *graph, rdf_term_t *subject, term_id_t predicate, const char *text);
bool graph_add_iri(rdf_graph_t *graph, rdf_term_t *subject, term_id_t predicate, const char *iri);
bool graph_add_term(rdf_graph_t *graph, rdf_term_t *subject, term_id_t predicate, term_id_t object);
/* Makes `object` a member of an RDF container, with `rdf:_1` for the number 1. */
bool graph_add_member(rdf_graph_t *graph, rdf_term_t *container, size_t number, rdf_term_t *object);

void graph_add_class(rdf_graph_t *graph, rdf_term_t *subject, term_id_t class);
/* `classes` ends with NO_TERM. */
void graph_add_classes(rdf_graph_t *graph, rdf_term_t *subject, const term_id_t *classes);

/* NULL if the subject is, or has no such property. */
const rdf_property_t *graph_property(const rdf_term_t *subject, term_id_t predicate);
const rdf_term_t *graph_first(const rdf_term_t *subject, term_id_t predicate);

/* Labels the blank nodes by the graph's name and triples, so that equal graphs get equal labels
 * and no others do. `salt` tells apart equal graphs that meet in one document. */
void graph_seal(rdf_graph_t *graph, uint64_t salt);

#define FOR_EACH_PROPERTY(property, term)                                                          \
    for (const rdf_property_t *property = (term)->first_property; (property) != NULL;              \
         (property) = (property)->next)

/* `property` may be NULL. */
#define FOR_EACH_ARC(arc, property)                                                                \
    for (rdf_arc_t *arc = (property) ? (property)->first_arc : NULL; (arc) != NULL;                \
         (arc) = (arc)->next)

#endif
