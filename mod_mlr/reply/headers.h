/* The headers of a response. httpd puts some of a script's in `err_headers_out`, so these functions
 * look at that table as well as at `headers_out`. */
#ifndef MOD_MLR_HEADERS_H
#define MOD_MLR_HEADERS_H

#include "config/module.h"

const char *headers_get(const request_rec *r, const char *name);
void headers_unset(request_rec *r, const char *name);

/* Says that the response depends on Accept and Accept-Profile. */
void headers_add_vary(request_rec *r);

/* Removes all that is true of the source only, and sets the type. */
void headers_set_representation(request_rec *r, const char *content_type);

/* Sets the ETag, unless the digest is NULL. Returns the status that the conditions call for. */
int headers_validate(request_rec *r, const char *digest);

#endif
