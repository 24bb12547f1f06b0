/* Who reads a page, and where the page stands among the catalogs. */
#ifndef MOD_MLR_READER_H
#define MOD_MLR_READER_H

#include "http/module.h"

/* One of mlr_page_languages: by `_lang`, else by Accept-Language, else the first. */
const char *reader_language(const request_rec *r);

/* Whether the client is a browser, or asks for a page by name, and pages are offered. */
bool reader_wants_page(const request_rec *r);

/* It costs a look-up for each published folder above the request. */
mlr_reader_t *reader_of(request_rec *r);

/* Makes the catalog at a decoded path the reader's home. False if there is none. */
bool reader_set_home(request_rec *r, mlr_reader_t *reader, const char *path);

#endif
