/* What a licence allows and demands. */
#ifndef MLR_VALUE_REUSE_H
#define MLR_VALUE_REUSE_H

#include <apr_pools.h>

/* An index stores these bits. */
enum {
    REUSE_SHARE = 1 << 0,
    REUSE_ADAPT = 1 << 1, /* and share the adaptation */
    REUSE_COMMERCIAL = 1 << 2,
    REUSE_CREDIT = 1 << 3,       /* it demands that the authors be named */
    REUSE_SAME_LICENSE = 1 << 4, /* it demands that an adaptation have the same licence */
};

typedef struct {
    const char *family; /* "CC BY-SA" for every version and port; NULL for an unknown licence */
    unsigned terms;     /* 0 for an unknown licence */
} reuse_t;

/* `license` is a licence's IRI or a short name such as "CC BY-SA", or NULL. */
reuse_t reuse_of_license(apr_pool_t *pool, const char *license);

#endif
