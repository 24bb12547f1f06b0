/* Standard error: messages, and on a terminal a line of progress below them. */
#ifndef MLR_HARVEST_TERMINAL_H
#define MLR_HARVEST_TERMINAL_H

#include "../common/command.h"

#define PROGRAM "mlr-harvest"

/* A stranger's text, or a user's, as part of one line that cannot steer a terminal. */
const char *printable(apr_pool_t *pool, const char *text);

/* Prints "mlr-harvest: SUBJECT: MESSAGE", with both made printable. The subject may be NULL. */
void terminal_say(apr_pool_t *pool, const char *subject, const char *message);

/* `total` is 0 if it is unknown. */
void terminal_show_progress(const char *verb, size_t done, size_t total);

#endif
