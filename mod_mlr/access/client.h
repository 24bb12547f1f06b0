/* Who asks, and what httpd would give a stranger: a client that has no credentials, cookies,
 * certificate or known address. */
#ifndef MOD_MLR_CLIENT_H
#define MOD_MLR_CLIENT_H

#include "config/module.h"

/* Whether the client has logged in, or has shown a certificate. */
bool client_is_identified(request_rec *r);

/* Whether the client has shown a certificate, which belongs to the connection. */
bool client_has_certificate(request_rec *r);

/* The request as a stranger would have sent it to the server's ServerName. It serves only as the
 * parent of subrequests. NULL if the system fails. */
request_rec *client_as_stranger(request_rec *r);

/* Whether it depends on who asks if `path` is served, so that no shared cache may keep what tells
 * of it. `found` is the client's own look-up of that path. */
bool client_matters_to(request_rec *r, const request_rec *found, const char *path);

#endif
