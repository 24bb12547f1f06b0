/* The lexical spaces of the XML Schema datatypes that the profiles use. */
#ifndef MLR_RDF_DATATYPE_H
#define MLR_RDF_DATATYPE_H

#include <apr_pools.h>
#include <stdbool.h>

/* False also for a datatype that is not one of them. */
bool datatype_holds(apr_pool_t *pool, const char *datatype, const char *text);

#endif
