/* Links a record's terms to the vocabularies that the operator has configured. */
#ifndef MLR_RECORD_CONCEPTS_VOCABULARY_H
#define MLR_RECORD_CONCEPTS_VOCABULARY_H

#include "record/concepts/concept.h"

/* Looks the concept up in the vocabularies of its `scheme`: by its IRI, then its code, then its
 * labels. A template makes an IRI of the code alone. Call it once, while reading.
 *
 * A match sets `iri`, and puts the preferred labels before those of the record's own labels that
 * say something else. An IRI that the concept has is never replaced, and `code` and `scheme` stay.
 * What fits two concepts gets a note. Returns whether there was a match. */
bool vocabulary_link(const record_t *record, concept_t *concept);

#endif
