/* The page on which a person pastes a record. Each function returns what a handler returns. */
#ifndef MOD_MLR_FORM_H
#define MOD_MLR_FORM_H

#include "config/module.h"
#include "upload/multipart.h"

int form_serve_empty(request_rec *r);

/* `form` is what was posted, still encoded. */
int form_serve_result(request_rec *r, const char *form);

/* The same for multipart/form-data, whose field `file` takes the place of `record`. */
int form_serve_multipart(request_rec *r, multipart_t *form);

#endif
