/* Other modules' directives that we listen to: httpd hands a directive to every module that lists
 * it. They decide what becomes of a file, and no subrequest reveals them. */
#ifndef MOD_MLR_WATCHED_H
#define MOD_MLR_WATCHED_H

#include "module.h"

/* The core keeps only the last SetHandler, but `SetHandler mlr` must leave a script to the
 * handler that it would otherwise have had. */
const char *watch_set_handler(cmd_parms *cmd, void *untyped, const char *handler);

/* These two send every file of a type through a script or a filter, so no listing may read it. */
const char *watch_action(cmd_parms *cmd, void *config, int count, char *const words[]);
const char *watch_filter_by_type(cmd_parms *cmd, void *config, int count, char *const words[]);

#endif
