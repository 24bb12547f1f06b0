/* Keeps most of the server's workers free of work that may last, such as a dump. */
#ifndef MOD_MLR_LONG_WORK_H
#define MOD_MLR_LONG_WORK_H

#include "config/module.h"

void long_work_register(void);

/* For a handler. Returns what `handler` returns; or, if a quarter of the workers are at long work
 * already, answers with a 503 and Retry-After. */
int long_work_run(request_rec *r, int (*handler)(request_rec *r));

#endif
