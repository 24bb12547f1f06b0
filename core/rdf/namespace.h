/* The vocabularies. Mapping code names their terms as CURIEs: "mlr2:DES0100". */
#ifndef MLR_RDF_NAMESPACE_H
#define MLR_RDF_NAMESPACE_H

#include <stddef.h>
#include <stdint.h>

#define ISO_19788 "http://standards.iso.org/iso-iec/19788/"

typedef struct {
    char prefix[8]; /* padded with NULs */
    const char *iri;
} rdf_vocabulary_t;

/* One bit for each row of the table. */
typedef uint64_t rdf_vocabularies_t;

/* The row for a prefix, or NULL. */
const rdf_vocabulary_t *rdf_vocabulary_find(const char *prefix, size_t length);

rdf_vocabularies_t rdf_vocabulary_bit(const rdf_vocabulary_t *vocabulary);

/* Takes the first vocabulary out of a set; NULL once it is empty. */
const rdf_vocabulary_t *rdf_vocabulary_take(rdf_vocabularies_t *set);

rdf_vocabularies_t rdf_all_vocabularies(void);

#endif
