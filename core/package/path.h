/* The names of members, and the references that lead to them. */
#ifndef MLR_PACKAGE_PATH_H
#define MLR_PACKAGE_PATH_H

#include <apr_pools.h>
#include <stdbool.h>

/* The name that `href` means in the member `from`; NULL if it leads out of the package. */
const char *path_resolve(apr_pool_t *pool, const char *from, const char *href);

/* A reference read as a URL: without its query and fragment, and percent-decoded. */
const char *path_of_url(apr_pool_t *pool, const char *href);

bool path_is_xml(const char *path);

#endif
