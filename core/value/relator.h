/* MARC's codes for what an agent did. */
#ifndef MLR_VALUE_RELATOR_H
#define MLR_VALUE_RELATOR_H

/* The code at the end of a relator's IRI; NULL for any other text, and for NULL. */
const char *relator_in_iri(const char *iri);

/* The English term for a code such as "pbd", or for its IRI. Any other text is returned itself,
 * and so is NULL. */
const char *relator_in_words(const char *text);

#endif
