/* The order of the parts of a name. */
#ifndef MLR_VALUE_NAME_ORDER_H
#define MLR_VALUE_NAME_ORDER_H

#include <apr_pools.h>

/* With the given names first and without dates, for comparing names: "Philippe MOREAU" for
 * "MOREAU, Philippe, 1950-" and for "MOREAU Philippe". An organisation's name stays as it is. */
const char *name_in_direct_order(apr_pool_t *pool, const char *name);

#endif
