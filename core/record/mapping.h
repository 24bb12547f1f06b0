/* What a profile works with: it turns a record's values into the triples of a graph.
 *
 * Emitting a value is what accounts for the elements that it was read from, in this mapping alone.
 * Whatever is left when the profile is done gets a note. So a profile that has no place for
 * something needs no code for it. */
#ifndef MLR_RECORD_MAPPING_H
#define MLR_RECORD_MAPPING_H

#include "rdf/graph.h"
#include "record/value.h"

typedef struct {
    const record_t *record;
    rdf_graph_t *graph;
    rdf_term_t *resource;     /* what the record describes */
    ledger_t *ledger;         /* NULL if this mapping makes no notes */
    bool keeps_language_tags; /* as written, and not in BCP 47's shortest form */
    bool is_bare;             /* the profile allows no statement about who publishes the record */
    bool states_license;      /* the profile gives the record's licence in terms of its own */
    bool splits_lists;        /* simple Dublin Core gives each author and translation by itself */
    const char *refusal;      /* a constant that says why the record has no form in the profile */
} mapping_t;

/* These add a triple, and return whether the graph holds it. With a NULL subject or value, or with
 * NO_TERM, they do nothing. */
bool emit(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate, const value_t *value);
/* As plain text, whatever the value's type or language. */
bool emit_as_text(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                  const value_t *value);
/* As a member of an RDF container. */
bool emit_member(mapping_t *mapping, rdf_term_t *container, size_t number, const value_t *value);
/* True if any of the values was emitted. */
bool emit_all(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
              const value_list_t *values);

/* Accounts for a value that a triple just added expresses without quoting it, as the choice of
 * dc:creator expresses the role "author". It takes NULL. */
void mapping_expresses(mapping_t *mapping, const value_t *value);
void mapping_expresses_all(mapping_t *mapping, const value_list_t *values);

/* A note that holds for this profile only. A value that is dropped is thereby accounted for. */
void mapping_note(mapping_t *mapping, const value_t *value, mlr_note_action_t action,
                  const char *cause);

/* Notes values that the profile leaves out of an element that it otherwise maps. */
void mapping_note_unmapped(mapping_t *mapping, const value_list_t *values, const char *cause);

#endif
