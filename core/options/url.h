/* The addresses of records. */
#ifndef MLR_OPTIONS_URL_H
#define MLR_OPTIONS_URL_H

#include "mlr.h"

/* The template with each {id} replaced by the identifier, percent-encoded. */
const char *record_url_fill(apr_pool_t *pool, const char *template, const char *identifier);

/* The URL of an OAI-PMH record, which is the same on whichever page it stands. */
const char *record_url_of(apr_pool_t *pool, const mlr_options_t *options, const char *identifier);

#endif
