/* The output filter. It decides once: a response passes through untouched, or is collected whole
 * and answered with RDF or an error. */
#ifndef MOD_MLR_FILTER_H
#define MOD_MLR_FILTER_H

#include "config/module.h"
#include "http/negotiate.h"

void filter_register(void);

/* Adds the filter. `choice` is what the client would take if the response's type did not count. */
void filter_add(request_rec *r, const preferences_t *preferences, choice_t choice);

/* For a handler that gave up after its response had begun to arrive: httpd's error page is then
 * replaced by ours. */
void filter_add_for_error(request_rec *r);

/* Says at the level `debug` why a response is not converted. */
void filter_log_passing(const request_rec *r, const char *reason);

#endif
