/* A published directory's own URL: a page of its catalog. */
#ifndef MOD_MLR_CATALOG_H
#define MOD_MLR_CATALOG_H

#include "config/module.h"

/* Returns what a handler returns. */
int catalog_serve(request_rec *r);

#endif
