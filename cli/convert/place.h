/* A place in the input: a file, a member of a package, and a line. */
#ifndef MLR_CLI_PLACE_H
#define MLR_CLI_PLACE_H

#include <apr_pools.h>

typedef struct {
    const char *file;   /* safe to print */
    const char *member; /* of a package, or NULL */
    int line;           /* or 0 */
} place_t;

/* `file:line`, which editors can jump to, or `course.zip!imsmanifest.xml:12`. */
const char *place_text(apr_pool_t *pool, place_t place);

#endif
