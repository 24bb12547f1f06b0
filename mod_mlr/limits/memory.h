/* Returns freed memory to the system. */
#ifndef MOD_MLR_MEMORY_H
#define MOD_MLR_MEMORY_H

#include "config/module.h"

/* Does it now, and again when the request ends. That is too slow for an ordinary request. */
void memory_give_back(request_rec *r);

/* The same, if a conversion of that many bytes may have taken much. */
void memory_give_back_if_large(request_rec *r, size_t document_size);

#endif
