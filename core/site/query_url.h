/* The addresses of searches. */
#ifndef MLR_SITE_QUERY_URL_H
#define MLR_SITE_QUERY_URL_H

#include "mlr_site.h"

/* The address of a query on the folder at `url`. */
const char *url_of_query(apr_pool_t *pool, const char *url, const mlr_query_t *query);

#endif
