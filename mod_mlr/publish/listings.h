/* The three listings of a published directory. Each returns what a handler returns. */
#ifndef MOD_MLR_LISTINGS_H
#define MOD_MLR_LISTINGS_H

#include "http/module.h"

int catalog_serve(request_rec *r);
int dump_serve(request_rec *r);
int sitemap_serve(request_rec *r);

#endif
