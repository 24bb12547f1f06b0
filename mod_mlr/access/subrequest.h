/* Subrequests that httpd judges as it would judge the client's own request for the same path. */
#ifndef MOD_MLR_SUBREQUEST_H
#define MOD_MLR_SUBREQUEST_H

#include "config/module.h"

void subrequest_register(void);

/* `path` is percent-encoded. Nothing is run. The caller destroys the subrequest. */
request_rec *subrequest_for(request_rec *r, const char *path);
request_rec *subrequest_with_method(request_rec *r, const char *method, const char *path);

/* The same for a path with any query, but it goes on to the file that httpd would serve: through
 * the internal redirects that per-directory rewrite rules ask for, and to a directory's index. */
request_rec *subrequest_through_rewrites(request_rec *r, const char *target);

/* Whether it was made by subrequest_for(), to which a directory is itself and not its index. */
bool subrequest_is_for_listing(const request_rec *r);

/* Whether it failed for a fault of the server's, and not by a rule. */
bool subrequest_met_fault(const request_rec *subrequest);

#endif
