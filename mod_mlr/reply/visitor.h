/* Who is shown a page, and where the page stands among the catalogs. */
#ifndef MOD_MLR_VISITOR_H
#define MOD_MLR_VISITOR_H

#include "config/module.h"

/* One of mlr_page_languages: by `_lang`, else by Accept-Language, else the first. */
const char *visitor_language(const request_rec *r);

/* Whether the client is a browser, or asks for a page by name, and pages are offered. */
bool visitor_wants_page(const request_rec *r);

/* It costs a look-up for each published folder above the request. */
mlr_visitor_t *visitor_of(request_rec *r);

/* Makes the catalog at a decoded path the visitor's home. False if there is none. */
bool visitor_set_home(request_rec *r, mlr_visitor_t *visitor, const char *path);

#endif
