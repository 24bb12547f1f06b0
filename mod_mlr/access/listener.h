/* Listens to five directives of other modules. They decide what becomes of a file, and no
 * subrequest reveals them:
 *
 * - The core keeps only the last SetHandler, but `SetHandler mlr` must leave a script to the
 *   handler that it would otherwise have had.
 * - Action and AddOutputFilterByType send every file of a type through a script or a filter, so no
 *   listing may read it.
 * - SSLVerifyClient and SSLRequire let through a refresh that comes without TLS, or with a
 *   certificate, though they would stop a stranger. */
#ifndef MOD_MLR_LISTENER_H
#define MOD_MLR_LISTENER_H

void listener_register(void);

#endif
