/* Subrequests that httpd judges as it would judge the client's own request for the same path.
 * An ordinary one is spared redirecting rewrite rules, SetEnvIf, and access control wherever the
 * configuration equals its parent's. A listing built on those would show what httpd refuses. */
#ifndef MOD_MLR_INTERNALS_H
#define MOD_MLR_INTERNALS_H

#include "http/module.h"

void internals_register(void);

/* `path` is percent-encoded. Nothing is run. The caller destroys the subrequest. */
request_rec *subrequest_for(request_rec *r, const char *path);

/* The same for a path with any query, but it goes on to the file that httpd would serve: through
 * the internal redirects that per-directory rewrite rules ask for, and to a directory's index. */
request_rec *subrequest_through_rewrites(request_rec *r, const char *target);

/* Whether it was made by subrequest_for(), to which a directory is itself and not its index. */
bool subrequest_is_for_listing(const request_rec *r);

/* The status that a client with no credentials, cookies or known address would get. */
int subrequest_status_for_anonymous(request_rec *r, const char *path);

#endif
