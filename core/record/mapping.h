/* What a profile works with: it says a record's values into a graph. */
#ifndef MLR_RECORD_MAPPING_H
#define MLR_RECORD_MAPPING_H

#include "rdf/graph.h"
#include "record/record.h"
#include "util/correspondence.h"

typedef struct mapping {
    const record_t *record;
    rdf_graph_t *graph;
    rdf_term_t *resource;    /* what the record describes */
    bool shortens_languages; /* tags take BCP 47's shortest form */
    bool is_bare;            /* the profile allows no statement about who publishes the record */
    bool is_for_dumb_down;   /* the graph is only a step on the way to simple Dublin Core */
} mapping_t;

/* Starts a graph that is named `name`. */
mapping_t mapping_begin(const record_t *record, const char *name, const char *resource);

/* The term for a value, or NULL. Its element thereby counts as mapped. */
rdf_term_t *term_of(mapping_t *mapping, const value_t *value);

/* With a NULL subject, predicate or value, these say nothing. */
void emit(mapping_t *mapping, rdf_term_t *subject, const char *predicate, const value_t *value);
void emit_all(mapping_t *mapping, rdf_term_t *subject, const char *predicate, const list_t *values);

/* Notes values that the profile leaves out of an element that it otherwise maps. */
void note_unmapped(const mapping_t *mapping, const char *cause, const list_t *values);

/* Says the value as plain text, whatever its type or language. */
void emit_as_text(mapping_t *mapping, rdf_term_t *subject, const char *predicate,
                  const value_t *value);

#endif
