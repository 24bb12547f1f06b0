/* Tells an index whether the client may fetch a file now, since it may have been removed or
 * restricted after the last refresh. */
#ifndef MOD_MLR_GATE_H
#define MOD_MLR_GATE_H

#include "config/module.h"
#include "mlr_index.h"

/* The caller sets the first two members, and leaves the rest as zeros. */
typedef struct {
    request_rec *r;      /* for an indexed folder */
    bool checks_privacy; /* sets `is_private`, at the cost of a second subrequest for each file */

    bool is_private; /* another client might be shown other files */
    apr_pool_t *pool;
    request_rec *found; /* the latest look-up */
    request_rec *stranger;
} gate_t;

mlr_gate_t gate_for_index(gate_t *gate);

/* The name, as a walk of the request's folder would give it, of a path that the index lists. */
const char *gate_name_of(const request_rec *r, const char *path);

#endif
