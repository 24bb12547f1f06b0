/* The links at the foot of an HTML page. */
#ifndef MLR_SITE_LINKS_H
#define MLR_SITE_LINKS_H

#include "mlr.h"
#include "util/list.h"

/* Of html_link_t: the other formats and profiles, and the source. A catalog has no result. */
list_t links_to_alternates(apr_pool_t *pool, const mlr_options_t *options, const char *url,
                           const mlr_result_t *result);

void links_add(apr_pool_t *pool, list_t *links, const char *group, const char *label,
               const char *url);

#endif
