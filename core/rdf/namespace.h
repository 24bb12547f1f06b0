/* The namespaces of the terms, and sets of them. */
#ifndef MLR_RDF_NAMESPACE_H
#define MLR_RDF_NAMESPACE_H

#include <stddef.h>
#include <stdint.h>

#define ISO_19788 "http://standards.iso.org/iso-iec/19788/"

typedef struct {
    char prefix[8]; /* padded with NULs */
    const char *iri;
} rdf_namespace_t;

/* One bit for each row of the table. */
typedef uint64_t rdf_namespaces_t;

/* The row for a prefix, or NULL. */
const rdf_namespace_t *rdf_namespace_find(const char *prefix, size_t length);

rdf_namespaces_t rdf_namespace_bit(const rdf_namespace_t *namespace);

/* Takes the first namespace out of a set; NULL once it is empty. */
const rdf_namespace_t *rdf_namespace_take(rdf_namespaces_t *set);

rdf_namespaces_t rdf_all_namespaces(void);

#endif
