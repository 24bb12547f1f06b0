/* What a published folder answers for a name that it does not have. */
#ifndef MOD_MLR_MISSING_H
#define MOD_MLR_MISSING_H

#include "config/module.h"

/* A handler that runs just before httpd's own. */
int missing_serve(request_rec *r);

/* Whether the request is the internal redirect of one for a folder's `sitemap.xml`. */
bool missing_is_sitemap(const request_rec *r);

#endif
