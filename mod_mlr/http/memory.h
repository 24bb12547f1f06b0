/* Returns freed memory to the system. */
#ifndef MOD_MLR_MEMORY_H
#define MOD_MLR_MEMORY_H

#include "http/module.h"

/* Both are too slow for an ordinary request, so call them only after large work. */
void memory_give_back(void);

/* The same when the request ends, once the pools below its own have been destroyed. */
void memory_give_back_after(request_rec *r);

#endif
