/* `?terms`: the terms of an edition of MLR, with their labels. */
#ifndef MOD_MLR_TERMS_H
#define MOD_MLR_TERMS_H

#include "config/module.h"

/* Returns what a handler returns. */
int terms_serve(request_rec *r);

#endif
