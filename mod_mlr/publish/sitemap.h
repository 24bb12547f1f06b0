/* `?sitemap`: the URLs of the records below a published directory. */
#ifndef MOD_MLR_SITEMAP_H
#define MOD_MLR_SITEMAP_H

#include "http/module.h"

/* Returns what a handler returns. */
int sitemap_serve(request_rec *r);

#endif
