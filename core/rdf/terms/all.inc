/* The table of terms. A row is TERM(its name in code, prefix, local name, label). Without a prefix
 * the local name is a whole IRI, and without a label one is made from the local name.
 * MLR's rows have more columns, which mlr.inc explains. */
#include "rdf/terms/bibliographic.inc"
#include "rdf/terms/catalog.inc"
#include "rdf/terms/dublin_core.inc"
#include "rdf/terms/general.inc"
#include "rdf/terms/lom.inc"
#include "rdf/terms/mlr.inc"
#include "rdf/terms/schema.inc"
#include "rdf/terms/schema_works.inc"
