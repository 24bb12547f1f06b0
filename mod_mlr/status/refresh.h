/* Brings an index up to date, and tells the client how that goes. In both functions, `top` is a
 * stranger's look-up of the indexed folder. */
#ifndef MOD_MLR_REFRESH_H
#define MOD_MLR_REFRESH_H

#include "config/module.h"
#include "mlr_site.h"

/* Answers with lines of text, while the refresh goes on. Returns what a handler returns. */
int refresh_serve(request_rec *r, request_rec *top, size_t allowed_deletions);

/* Sends nothing, and fills in the overview's outcome and trouble. */
void refresh_for_page(request_rec *r, request_rec *top, size_t allowed_deletions,
                      mlr_overview_t *overview);

#endif
