/* The concepts that AMB's consumers know, and what in LOM corresponds to them. */
#ifndef MLR_LOM_PROFILES_AMB_VOCABULARIES_H
#define MLR_LOM_PROFILES_AMB_VOCABULARIES_H

#include "util/correspondence.h"

typedef struct {
    const char *name; /* what follows the vocabulary's stem in its IRI */
    const char *english;
    const char *german; /* or NULL */
} amb_concept_t;

typedef struct {
    const char *stem;
    const amb_concept_t *concepts;    /* ends with a row of NULLs */
    const correspondence_t *from_lom; /* values of LOMv1.0 to names */
} amb_vocabulary_t;

extern const amb_vocabulary_t amb_resource_types;
extern const amb_vocabulary_t amb_audiences;
extern const amb_vocabulary_t amb_interactivity_types;
extern const amb_vocabulary_t amb_levels;

/* Each takes NULL, and gives NULL if the vocabulary has no such concept. A word is a value of
 * LOMv1.0, or a concept's own name or label. */
const amb_concept_t *amb_concept_of_iri(const amb_vocabulary_t *vocabulary, const char *iri);
const amb_concept_t *amb_concept_of_word(const amb_vocabulary_t *vocabulary, const char *word);
const amb_concept_t *amb_resource_type_of_media_type(const char *media_type);

#endif
