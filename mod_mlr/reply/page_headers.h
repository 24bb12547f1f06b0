/* The headers that every page has. */
#ifndef MOD_MLR_PAGE_HEADERS_H
#define MOD_MLR_PAGE_HEADERS_H

#include "config/module.h"

/* Sets the language, what it depends on, and the Content-Security-Policy. */
void page_headers_set(request_rec *r);

#endif
