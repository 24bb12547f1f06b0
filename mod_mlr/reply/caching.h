/* Responses that no shared cache may keep. */
#ifndef MOD_MLR_CACHING_H
#define MOD_MLR_CACHING_H

#include "config/module.h"

void caching_register(void);

/* Makes `directive` the whole of Cache-Control, whatever a backend, mod_expires or mod_headers
 * says. Call it before the response is passed on. */
void caching_restrict(request_rec *r, const char *directive);

/* Whether the directive was `no-store`, as it is for each error that the module itself reports. */
bool caching_is_forbidden(const request_rec *r);

#endif
