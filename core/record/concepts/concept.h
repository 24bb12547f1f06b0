/* A term of a classification or a vocabulary: a subject, a level, a type. */
#ifndef MLR_RECORD_CONCEPTS_CONCEPT_H
#define MLR_RECORD_CONCEPTS_CONCEPT_H

#include "record/value.h"

/* It has at least a label, a code or an IRI. */
typedef struct {
    const char *iri; /* or NULL */
    value_list_t labels;
    const value_t *code;   /* or NULL */
    const value_t *scheme; /* or NULL */
    value_list_t origins;  /* the values that say no more than its IRI does */
    bool continues_path;   /* in a summary: it is a step below the concept before it in its list */
} concept_t;

typedef LIST_OF(const concept_t) concept_list_t;

/* A concept of which only one label is known. NULL for NULL. */
concept_t *concept_labelled(const record_t *record, const value_t *label);

/* The IRI that a code spells, or NULL, also for NULL. A code such as "ddc:510" has the shape of an
 * IRI too, so only web addresses and the schemes urn, info and tag count. */
const char *concept_iri(const record_t *record, const value_t *code);

#endif
