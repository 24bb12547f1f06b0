/* vCard 2.1, 3.0 and 4.0, as records hold them. */
#ifndef MLR_VCARD_PARSER_H
#define MLR_VCARD_PARSER_H

#include <stdbool.h>

#include "util/list.h"

/* The TYPEs that matter, as bits. */
enum { VCARD_WORK = 1, VCARD_HOME = 2, VCARD_PREFERRED = 4, VCARD_FAX = 8 };

typedef struct {
    const char *group; /* or NULL */
    const char *name;  /* lower case */
    unsigned types;
    const char *value; /* decoded, but with its backslash escapes; never empty */
} vcard_property_t;

typedef LIST_OF(const vcard_property_t) vcard_property_list_t;

typedef struct {
    vcard_property_list_t properties; /* without BEGIN, VERSION and END */
} vcard_t;

typedef LIST_OF(const vcard_t) vcard_list_t;

typedef struct {
    vcard_list_t cards; /* none if the text is no vCard */
    bool was_run_on;    /* the properties were not on lines of their own */
} vcards_t;

vcards_t vcard_parse(apr_pool_t *pool, const char *text);

/* A value without its escapes, on one line; NULL if nothing is left. */
const char *vcard_text(apr_pool_t *pool, const vcard_property_t *property);

/* The first `count` components of a structured value, as vcard_text(); NULL where empty.
 * Returns whether those after them hold anything. */
bool vcard_components(apr_pool_t *pool, const vcard_property_t *property, const char **components,
                      size_t count);

#endif
