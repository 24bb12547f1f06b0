/* All that leans on httpd's internals. internals.c gives the reason and the test for each trick. */
#ifndef MOD_MLR_INTERNALS_H
#define MOD_MLR_INTERNALS_H

#include "config/module.h"

void internals_register(void);

/*
 * Subrequests that httpd judges as it would judge the client's own request for the same path
 */

/* `path` is percent-encoded. Nothing is run. The caller destroys the subrequest. */
request_rec *subrequest_for(request_rec *r, const char *path);
request_rec *subrequest_with_method(request_rec *r, const char *method, const char *path);

/* The same for a path with any query, but it goes on to the file that httpd would serve: through
 * the internal redirects that per-directory rewrite rules ask for, and to a directory's index. */
request_rec *subrequest_through_rewrites(request_rec *r, const char *target);

/* Whether it was made by subrequest_for(), to which a directory is itself and not its index. */
bool subrequest_is_for_listing(const request_rec *r);

/* Whether a shared cache must not keep what tells of `found`, the client's look-up of `path`: this
 * client is refused it, or one with no credentials, cookies or known address would be. */
bool subrequest_is_private(request_rec *r, const request_rec *found, const char *path);

/* Whether it failed for a fault of the server's, and not by a rule. */
bool subrequest_met_fault(const request_rec *subrequest);

/* The request as such a client would have sent it, who also has no certificate and knows the server
 * by its ServerName. It serves only as the parent of subrequests. NULL if the system fails. */
request_rec *internals_stranger(request_rec *r);

/* Whether the client has logged in, or has shown a certificate. */
bool internals_is_identified(request_rec *r);

/* Whether the client has shown a certificate, which belongs to the connection. */
bool internals_has_certificate(request_rec *r);

/*
 * What other modules have done to a request
 */

/* Whether a rewrite or an internal redirect has led to it. */
bool internals_is_rewritten(const request_rec *r);

/* Whether mod_rewrite's handler is about to redirect it internally. */
bool internals_will_redirect(const request_rec *r);

/* The file at which a subrequest for the same URL would end. */
const char *internals_file_looked_up(const request_rec *r);

/* Whether a subrequest's file would pass a filter that makes content, as INCLUDES does. It does not
 * count those of AddOutputFilterByType. */
bool internals_has_content_filter(request_rec *subrequest);

/*
 * What httpd has no interface for
 */

/* Between these two calls, mod_dir does not replace a directory with its index file. */
void internals_hide_directory(request_rec *r);
void internals_reveal_directory(request_rec *r);

/* Adds a module that has nothing but directives, until `pool` ends. Call it in the pre_config hook.
 * Returns NULL, or an error message. */
const char *internals_add_module(apr_pool_t *pool, const char *file_name, const char *symbol,
                                 const command_rec *directives);

/* Whether an ErrorDocument applies to the request, should it fail with that status. */
bool internals_has_error_document(const request_rec *r, int status);

#endif
