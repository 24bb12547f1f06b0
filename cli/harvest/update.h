/* Brings the folder's records into step with the endpoint's. */
#ifndef MLR_HARVEST_UPDATE_H
#define MLR_HARVEST_UPDATE_H

#include "holdings.h"
#include "plan.h"

/* False if the run has failed, which it has not where only single records have. */
bool update_holdings(holdings_t *holdings, const plan_t *plan);

#endif
