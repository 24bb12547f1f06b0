/* Values as AMB's schema takes them: ASCII addresses, two-letter languages, whole dates, and one
 * text where LOM has many. What it would refuse is left out with a note. */
#ifndef MLR_LOM_PROFILES_AMB_VALUES_H
#define MLR_LOM_PROFILES_AMB_VALUES_H

#include "record/mapping.h"

void amb_drop(mapping_t *mapping, const value_t *value, const char *cause);

/* The ISO 639-1 code of a tag's language. NULL if it has none, and for NULL. */
const char *amb_language_code(apr_pool_t *pool, const char *tag);

/* The language that a text has in the graph: its code, else its tag, else the default. */
const char *amb_language_of(const mapping_t *mapping, const value_t *text);

/* Those of the texts that are in the default language, or else in that of the first. The others
 * get a note. */
value_list_t amb_in_one_language(mapping_t *mapping, const value_list_t *texts);

/* The IRI as a URI. NULL if AMB's context would make another of it, and for NULL. */
const char *amb_uri(apr_pool_t *pool, const char *iri);

/* The node of that IRI, with the class. NULL if there is no URI for it, or if the graph has it as
 * something else already, since a node of the fixed shape has one class. */
rdf_term_t *amb_node(mapping_t *mapping, const char *iri, term_id_t class);

/* These emit the value of a property that has only one, and return whether the graph holds it. A
 * later value that differs gets a note. They take NULL for the subject and for the value.
 *
 * AMB's context gives every string a language, be it a date or an address, so the graph does too:
 * a name has that of the resource's name, and any other string the default. */
bool amb_emit(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate, const value_t *value);
bool amb_emit_date(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                   const value_t *date);

#endif
