/* `?dump`: all the records below a published directory, as one stream. */
#ifndef MOD_MLR_DUMP_H
#define MOD_MLR_DUMP_H

#include "config/module.h"

/* Returns what a handler returns. */
int dump_serve(request_rec *r);

#endif
