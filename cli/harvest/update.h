/* Brings the folder's records into step with the endpoint's. */
#ifndef MLR_HARVEST_UPDATE_H
#define MLR_HARVEST_UPDATE_H

#include "holdings.h"

typedef struct {
    const char *prefix;
    const char *set;   /* or NULL */
    const char *from;  /* NULL to ask for all records */
    bool must_compare; /* the list of changes may not tell all that differs */
    size_t deletions;  /* that the user allows in spite of the guard */
    harvest_failure_list_t earlier_failures;
} plan_t;

/* False if the run has failed, which it has not where only single records have. */
bool update_holdings(holdings_t *holdings, const plan_t *plan);

#endif
