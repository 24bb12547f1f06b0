/* Small questions and changes for which httpd has no interface. */
#ifndef MOD_MLR_INTERNALS_H
#define MOD_MLR_INTERNALS_H

#include "config/module.h"

/* Whether a rewrite or an internal redirect has led to it. */
bool internals_is_rewritten(const request_rec *r);

/* Whether mod_rewrite's handler is about to redirect it internally. */
bool internals_will_redirect(const request_rec *r);

/* The file at which a subrequest for the same URL would end. */
const char *internals_file_looked_up(const request_rec *r);

/* Whether a subrequest's file would pass a filter that makes content, as INCLUDES does. It does not
 * count those of AddOutputFilterByType. */
bool internals_has_content_filter(request_rec *subrequest);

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
