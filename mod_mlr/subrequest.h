/* Subrequests that httpd judges as it would judge the client's own request for the same path.
 * An ordinary one is spared redirecting rewrite rules, SetEnvIf, and access control wherever the
 * configuration equals its parent's. A listing built on those would show what httpd refuses. */
#ifndef MOD_MLR_SUBREQUEST_H
#define MOD_MLR_SUBREQUEST_H

#include "module.h"

void subrequest_register(void);

/* `path` is percent-encoded. Nothing is run. The caller destroys the subrequest. */
request_rec *subrequest_for(request_rec *r, const char *path);

bool subrequest_is_ours(const request_rec *r);

/* The status that a client with no credentials, cookies or known address would get. */
int subrequest_status_for_stranger(request_rec *r, const char *path);

#endif
