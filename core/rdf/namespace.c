/* The prefixes and their namespaces, in the order in which a document declares them. */
#include "rdf/namespace.h"

#include <string.h>

#include "util/list.h"

#define MLR_PART(number) ISO_19788 "-" #number "/ed-1/en/"
#define RDA(letter) "http://rdaregistry.info/Elements/" #letter "/"

static const rdf_namespace_t namespaces[] = {
    {"mlr1", MLR_PART(1)},
    {"mlr2", MLR_PART(2)},
    {"mlr3", MLR_PART(3)},
    {"mlr4", MLR_PART(4)},
    {"mlr5", MLR_PART(5)},
    {"mlr8", MLR_PART(8)},
    {"mlr9", MLR_PART(9)},
    {"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
    {"rdfs", "http://www.w3.org/2000/01/rdf-schema#"},
    {"schema", "http://schema.org/"},
    {"xsd", "http://www.w3.org/2001/XMLSchema#"},
    {"as", "https://www.w3.org/ns/activitystreams#"},
    {"bibo", "http://purl.org/ontology/bibo/"},
    {"cc", "http://creativecommons.org/ns#"},
    {"cerif", "http://www.eurocris.org/ontologies/cerif/1.3#"},
    {"dc", "http://purl.org/dc/elements/1.1/"},
    {"dc10", "http://purl.org/dc/elements/1.0/"},
    {"dcat", "http://www.w3.org/ns/dcat#"},
    {"dcq", "http://purl.org/dc/qualifiers/1.0/"},
    {"dct", "http://purl.org/dc/terms/"},
    {"ecrm", "http://erlangen-crm.org/120111/"},
    {"efrbroo", "http://erlangen-crm.org/efrbroo/"},
    {"foaf", "http://xmlns.com/foaf/0.1/"},
    {"hydra", "http://www.w3.org/ns/hydra/core#"},
    {"kdsf", "http://kerndatensatz-forschung.de/owl/Basis#"},
    {"lom", "http://ltsc.ieee.org/rdf/lomv1p0/lom#"},
    {"lomvoc", "http://ltsc.ieee.org/rdf/lomv1p0/vocabulary#"},
    {"powder", "http://www.w3.org/2007/05/powder-s#"},
    {"prov", "http://www.w3.org/ns/prov#"},
    {"rdac", RDA(c)},
    {"rdae", RDA(e)},
    {"rdai", RDA(i)},
    {"rdam", RDA(m)},
    {"rdaw", RDA(w)},
    {"skos", "http://www.w3.org/2004/02/skos/core#"},
    {"vcard", "http://www.w3.org/2006/vcard/ns#"},
    {"vivo", "http://vivoweb.org/ontology/core#"},
    {"void", "http://rdfs.org/ns/void#"},
};

_Static_assert(COUNT_OF(namespaces) <= 64, "a set has one bit for each namespace");

const rdf_namespace_t *rdf_namespace_find(const char *prefix, size_t length)
{
    char padded[sizeof namespaces->prefix] = "";
    if (length >= sizeof padded) {
        return NULL;
    }
    memcpy(padded, prefix, length);
    for (size_t i = 0; i < COUNT_OF(namespaces); i++) {
        if (memcmp(namespaces[i].prefix, padded, sizeof padded) == 0) {
            return &namespaces[i];
        }
    }
    return NULL;
}

rdf_namespaces_t rdf_namespace_bit(const rdf_namespace_t *namespace)
{
    return UINT64_C(1) << (namespace - namespaces);
}

const rdf_namespace_t *rdf_namespace_take(rdf_namespaces_t *set)
{
    if (!*set) {
        return NULL;
    }
    const rdf_namespace_t *first = &namespaces[__builtin_ctzll(*set)];
    *set &= *set - 1;
    return first;
}

rdf_namespaces_t rdf_all_namespaces(void)
{
    return UINT64_MAX >> (64 - COUNT_OF(namespaces));
}
