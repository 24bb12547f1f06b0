/* The lexical spaces of the XML Schema datatypes that the profiles use. */
#ifndef MLR_RDF_DATATYPE_H
#define MLR_RDF_DATATYPE_H

#include <stdbool.h>

#include "rdf/terms.h"
#include "value/date.h"

/* False also for a term that is not one of those datatypes. */
bool datatype_holds(apr_pool_t *pool, term_id_t datatype, const char *text);

/* NO_TERM if the text that was parsed is no date. */
term_id_t datatype_of_date(const date_t *date);

#endif
