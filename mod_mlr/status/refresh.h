/* Brings an index up to date, and tells the client how that goes. */
#ifndef MOD_MLR_REFRESH_H
#define MOD_MLR_REFRESH_H

#include "config/module.h"

/* `top` is a stranger's look-up of the indexed folder. Returns what a handler returns. */
int refresh_serve(request_rec *r, request_rec *top);

#endif
