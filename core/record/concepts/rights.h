/* The licences that a record names, as concepts. */
#ifndef MLR_RECORD_CONCEPTS_RIGHTS_H
#define MLR_RECORD_CONCEPTS_RIGHTS_H

#include "record/concepts/concept.h"
#include "record/mapping.h"

/* Adds each licence that the value names as a URL, as a code or in words, unless the list has it.
 * A licence has its IRI, or else only a label such as "CC BY-SA", which gives way to the same
 * licence with a version. A text that is one IRI counts as a licence, unless it is a term of
 * access. It takes NULL.
 *
 * Returns whether the value says more than a licence's URL, and so has to be kept as text. Only
 * a value that does not is accounted for by emitting its licence. */
bool rights_read(const record_t *record, const value_t *value, concept_list_t *licenses);

/* Whether the value names a licence that is known by name, and not just any IRI. False for NULL. */
bool rights_names_known_license(const record_t *record, const value_t *value);

/* Emits the licence's IRI, or else a node of `class`, which may be NO_TERM, with its label under
 * `name`. A statement such as "In Copyright" takes dct:rights for the predicate. Returns whether
 * the graph holds it. */
bool emit_license(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                  const concept_t *license, term_id_t class, term_id_t name);

#endif
