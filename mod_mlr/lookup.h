/* Asking httpd, with subrequests that are never run, what it would serve and to whom. */
#ifndef MOD_MLR_LOOKUP_H
#define MOD_MLR_LOOKUP_H

#include "module.h"

/* `path` is percent-encoded. The caller destroys the subrequest. */
request_rec *lookup_path(request_rec *r, const char *path);

/* The status that a client would get who has no credentials, and an address that no rule names. */
int lookup_status_for_stranger(request_rec *r, const char *path);

/* Whether a subrequest is one of these. */
bool lookup_is_ours(const request_rec *subrequest);

/* What the subrequest's URL serves. A record file is one that is converted as it is on the disk. */
bool lookup_is_catalog(const request_rec *subrequest);
bool lookup_is_record_file(const request_rec *subrequest);

/* The public URL of a folder's path, if that is a catalog; else NULL. */
const char *lookup_catalog_url(request_rec *r, const char *folder);

#endif
