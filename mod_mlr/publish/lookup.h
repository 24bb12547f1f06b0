/* What httpd would serve at a path, as a subrequest has found it. */
#ifndef MOD_MLR_LOOKUP_H
#define MOD_MLR_LOOKUP_H

#include "http/module.h"

bool lookup_is_catalog(const request_rec *subrequest);

/* Whether it is a plain file that would be offered as RDF, and that no script or filter touches. */
bool lookup_is_record_file(request_rec *subrequest);

/* The URL of the catalog at a decoded path that ends with a slash, or NULL if none is there. */
const char *lookup_catalog_url(request_rec *r, const char *folder);

#endif
