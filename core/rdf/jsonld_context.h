/* The inline JSON-LD context of one graph, and the keys that it allows. */
#ifndef MLR_RDF_JSONLD_CONTEXT_H
#define MLR_RDF_JSONLD_CONTEXT_H

#include <apr_hash.h>

#include "rdf/graph.h"
#include "rdf/json.h"

/* A property that is a key without a prefix. */
typedef struct {
    const char *name;
    const char *type; /* "@id" or the datatype of all its values; else NULL */
} jsonld_key_t;

typedef struct {
    rdf_namespaces_t prefixes;
    const rdf_namespace_t *plain; /* its terms need no prefix */
    LIST_OF(jsonld_key_t) keys;   /* the plain keys, in the order of their first use */
    apr_hash_t *keys_by_name;
} jsonld_context_t;

jsonld_context_t jsonld_context_make(const rdf_graph_t *graph);
void jsonld_context_write(const jsonld_context_t *context, json_t *json);

/* The shortest name of a property, class or datatype. */
const char *jsonld_name(const jsonld_context_t *context, const rdf_term_t *term);

/* Whether the context says what the values of a property are, so that strings will do. */
bool jsonld_is_coerced(const jsonld_context_t *context, const rdf_term_t *predicate);

/* Whether a literal is a number or a boolean in JSON. */
bool jsonld_is_native(const rdf_term_t *literal);

#endif
