/* `?sitemap`: the URLs of the files below a published directory, or of their records' pages. */
#ifndef MOD_MLR_SITEMAP_H
#define MOD_MLR_SITEMAP_H

#include "config/module.h"

/* Returns what a handler returns. */
int sitemap_serve(request_rec *r);

#endif
