/* The fields of a body of type multipart/form-data. Pure functions. */
#ifndef MOD_MLR_MULTIPART_H
#define MOD_MLR_MULTIPART_H

#include "util/buffer.h"

typedef struct {
    const char *bytes; /* inside the body; NULL if there is no such field */
    size_t length;
} multipart_field_t;

/* The first whole field of that name. `boundary` is the parameter of the Content-Type, or NULL. */
multipart_field_t multipart_field(const buffer_t *body, const char *boundary, const char *name);

#endif
